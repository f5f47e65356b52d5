PYTHON ?= python3
BIN := .venv/bin

.PHONY: run web test test-slow golden lint format bench

run: .venv/.installed
	$(BIN)/lp-tutor solve first --steps

web: .venv/.installed
	$(BIN)/lp-tutor web -o site --serve

test: .venv/.installed-dev
	$(BIN)/pytest -q -n auto --dist worksteal -m "not slow"

test-slow: .venv/.installed-dev
	$(BIN)/pytest -q -n auto --dist worksteal -m slow

# Renews tests/golden. Read the difference before you commit it.
golden: .venv/.installed-dev
	LP_TUTOR_RENEW_GOLDEN=1 $(BIN)/pytest -q -n auto -m "not slow" tests/test_golden.py tests/test_printed.py

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: .venv/.installed-dev
	$(BIN)/ruff check --fix-only -q .
	$(BIN)/ruff format -q .

bench: .venv/.installed-dev
	$(BIN)/python -m compileall -q tutor
	$(BIN)/python benchmarks/run.py $(GROUPS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	$(BIN)/python -m compileall -q tutor
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e ".[dev]"
	$(BIN)/python -m compileall -q tutor
	touch $@ .venv/.installed
