# `make report` and `make test` install whatever they need first.
PYTHON ?= python3
VENV ?= .venv
SPEC ?= stock_specs/northern-bc-1997.yaml
BIN := $(VENV)/bin

.PHONY: report test lint setup

report: setup
	$(BIN)/reportgen build $(SPEC)

test: setup $(VENV)/.dev
	$(BIN)/pytest -q -n 2

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

setup: $(VENV)/.installed
	@sh scripts/system-packages.sh pango $(BIN)/python

$(VENV)/.installed: pyproject.toml constraints.txt
	@sh scripts/system-packages.sh venv $(PYTHON)
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet -c constraints.txt -e .
	@touch $@

$(VENV)/.dev: $(VENV)/.installed
	$(BIN)/python -m pip install --quiet -c constraints.txt -e ".[dev]"
	@touch $@
