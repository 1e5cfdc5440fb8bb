PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
CORPORA ?= ../shared/corpora

.PHONY: demo test test-installed lint models

demo: $(VENV)/core.stamp
	@$(BIN)/exttok tokenize -p en-biomed docs/sample.txt

test: $(VENV)/dev.stamp
	$(BIN)/pytest -n 2 -q

# Tests the compiled wheel, and an install of the last commit with no compiler.
test-installed: $(VENV)/dev.stamp
	tests/installed.sh $(BIN)/python

lint: $(VENV)/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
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
