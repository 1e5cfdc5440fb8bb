PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
CORPORA ?= corpora

.PHONY: demo test installs test-compiled lint models

demo: $(VENV)/core.stamp
	@$(BIN)/exttok tokenize -p en-biomed docs/sample.txt

test: $(VENV)/dev.stamp
	$(BIN)/pytest -n 2 -q

# Installs the compiled wheel, and the last commit with no compiler, and compares the two.
installs:
	tests/installs.sh $(PYTHON) build/wheel

# The whole suite on the compiled wheel. The debug allocator turns a memory fault into a crash at once.
test-compiled: $(VENV)/dev.stamp installs
	PYTHONMALLOC=debug PYTHONPATH=$(CURDIR)/build/wheel $(MAKE) test

lint: $(VENV)/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-logo
	$(BIN)/mypy

# Rebuilds every shipped model from the treebanks in CORPORA.
models: $(VENV)/dev.stamp
	$(BIN)/python tools/build_models.py $(CORPORA)

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/core.stamp: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/dev.stamp: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ $(VENV)/core.stamp
