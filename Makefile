PYTHON ?= python3
HOST ?= 127.0.0.1
PORT ?= 8000
VENV ?= .venv

BIN := $(VENV)/bin
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: run test check format generate pins

run: $(VENV)/.service ## Serve on http://127.0.0.1:8000
	$(BIN)/gudgeon serve --host $(HOST) --port $(PORT)

test: $(VENV)/.test ## Run the Python tests
	$(BIN)/pytest --quiet --numprocesses auto -m "not tools"

check: $(VENV)/.lint ## Lint, check types and layers, and run the tests that need other programs
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-logo
	$(BIN)/pytest --quiet --numprocesses auto -m tools

format: $(VENV)/.lint ## Mend what the linter can, and lay the code out
	$(BIN)/ruff check --fix --exit-zero --quiet
	$(BIN)/ruff format

generate: $(VENV)/.lint ## Rewrite everything that follows from the registry
	$(BIN)/python scripts/reference_pages.py

pins: $(VENV)/.service ## Pin what pyproject.toml asks for, keeping the pins that still fit
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file constraints.txt

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.service: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable .
	touch $@

$(VENV)/.test: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable '.[test]'
	touch $@

$(VENV)/.lint: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable '.[solids,test,lint]'
	touch $@
