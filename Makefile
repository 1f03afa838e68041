PYTHON ?= $(firstword $(shell command -v python3.11) python3)
BIN := .venv/bin
PACKAGES := assistant db procedures
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt

# For `make bundle`: the station's machine.
PLATFORM := linux
PYTHON_VERSION := 3.11

# For `make kills` and `make simulate`.
SEED := 1
KILLS := 1000

# For `make simulate`. It stops after MINUTES, or sooner at MOVEMENTS if that is not 0.
MINUTES := 5
MOVEMENTS := 0
PROCESSES := 1

.PHONY: run test test-slow lint check bundle test-bundle test-wine kills simulate bench docs

run: .venv/run-ready .venv/compiled
	@$(BIN)/sm-assistant $(ARGS)

test: .venv/dev-ready .venv/compiled
	$(BIN)/pytest -n auto $(ARGS)

# Apart from `test`, to keep that within five minutes on two cores.
test-slow: .venv/dev-ready .venv/compiled
	$(BIN)/pytest -n auto -m slow $(ARGS)

lint: .venv/dev-ready
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy --platform win32 --cache-dir .mypy_cache/win32
	$(BIN)/lint-imports

check: lint test test-slow

bundle: .venv/dev-ready
	$(BIN)/python .build/bundle.py --platform $(PLATFORM) --python $(PYTHON_VERSION)

# Apart from `test`, because building a bundle needs the network.
test-bundle: .venv/dev-ready
	$(BIN)/pytest -m downloads tests/install $(ARGS)

# Installs the Windows bundle under Wine, and prints from it. .ci/with-wine says what it needs.
test-wine: .venv/dev-ready
	.ci/with-cups .ci/with-wine $(BIN)/pytest -m wine tests/install $(ARGS)

kills: .venv/dev-ready .venv/compiled
	$(BIN)/python -m tests.durability.kills $(KILLS) --seed $(SEED)

# Every answer is flushed to its journal, so a memory disk is much quicker.
simulate: .venv/run-ready .venv/compiled
	@TMPDIR=$(wildcard /dev/shm) $(BIN)/python -m assistant.simulation --minutes $(MINUTES) --seed $(SEED) \
		--movements $(MOVEMENTS) --processes $(PROCESSES)

bench: .venv/dev-ready .venv/compiled
	$(BIN)/python -m tests.benchmarks.measure $(ARGS)

docs: .venv/dev-ready
	$(BIN)/python docs/make_tables.py
	$(BIN)/python docs/make_chart.py
	$(BIN)/python docs/make_images.py

# pip is the last thing that venv makes, so a half-made one is made again.
$(BIN)/pip:
	@command -v $(PYTHON) >/dev/null || { echo "Install Python 3.11 or later first." >&2; exit 1; }
	@$(PYTHON) .build/check_python.py
	$(PYTHON) -m venv .venv

.venv/run-ready: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable .
	@touch $@

.venv/dev-ready: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --editable '.[dev]'
	@touch $@ .venv/run-ready

# pip leaves an editable package uncompiled, which slows each start if Python may not cache it.
.venv/compiled: $(shell find $(PACKAGES) -name '*.py') | $(BIN)/pip
	@$(BIN)/python -m compileall -q $(PACKAGES)
	@touch $@
