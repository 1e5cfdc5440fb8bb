#!/usr/bin/env bash
# Installs exttok as users do, with and without a C compiler, and checks both outside the checkout.
# Usage: tests/installed.sh PYTHON, where PYTHON has the dev extra.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
python=$(cd "$(dirname "$1")" && pwd)/$(basename "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export EXTTOK_CACHE="$work/cache" PIP_QUIET=1 PIP_DISABLE_PIP_VERSION_CHECK=1

"$python" -m venv plain
CC=false plain/bin/pip install "git+file://$root" &
plain_install=$!
"$python" -m venv compiled
EXTTOK_COMPILE=yes compiled/bin/pip wheel --no-deps --wheel-dir dist "$root"
compiled/bin/pip install dist/exttok-*.whl
wait $plain_install

is_compiled='import exttok.lattice.engine as module; print(not module.__file__.endswith(".py"))'
test "$(plain/bin/python -c "$is_compiled")" = False
test "$(compiled/bin/python -c "$is_compiled")" = True

for install in plain compiled; do
  for pack in en en-biomed; do
    $install/bin/exttok tokenize -p $pack --tag -f jsonl "$root/docs/sample.txt" "$root/README.md"
  done >$install.jsonl
done
test -s plain.jsonl
cmp plain.jsonl compiled.jsonl

"$python" -m pip install --no-deps --target site dist/exttok-*.whl
PYTHONPATH="$work/site" "$python" -m pytest -n 2 -q -p no:cacheprovider "$root"/tests/{engine,models,formats/test_writers.py,authoring}
