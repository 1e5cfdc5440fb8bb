#!/usr/bin/env bash
# Installs exttok as users do, with and without a C compiler, and checks both outside the checkout.
# Usage: tests/installs.sh PYTHON FOLDER. The compiled wheel is left unpacked in FOLDER.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export EXTTOK_CACHE="$work/cache" PIP_QUIET=1 PIP_DISABLE_PIP_VERSION_CHECK=1
unset PYTHONPATH

"$1" -m venv "$work/compiled"
EXTTOK_COMPILE=yes "$work/compiled/bin/pip" wheel --no-deps --wheel-dir "$work" "$root"
"$work/compiled/bin/pip" install "$work"/exttok-*.whl
"$work/compiled/bin/pip" install --no-deps --upgrade --target "$2" "$work"/exttok-*.whl

# pip asks git for a partial clone, which never ends if the source is a shallow checkout. So it gets a copy.
git init --quiet "$work/repository"
git -C "$root" archive HEAD | tar -x -C "$work/repository"
git -C "$work/repository" add --all --force
git -C "$work/repository" -c user.name=exttok -c user.email=exttok@example.org commit --quiet --no-gpg-sign --message Copy
"$1" -m venv "$work/plain"
CC=false "$work/plain/bin/pip" install "git+file://$work/repository"

cd "$work"
is_compiled='import exttok.engine.paragraphs as module; print(not module.__file__.endswith(".py"))'
test "$(plain/bin/python -c "$is_compiled")" = False
test "$(compiled/bin/python -c "$is_compiled")" = True

for install in plain compiled; do
  for pack in en-clinical fr; do
    $install/bin/exttok tokenize -p $pack --tag -f jsonl "$root/docs/sample.txt" "$root/docs/packs"
  done >$install.jsonl
done
test -s plain.jsonl
cmp plain.jsonl compiled.jsonl
