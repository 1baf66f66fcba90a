PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: install demo run test test-full lint generate release bench

install: $(READY)

$(READY): pyproject.toml uv.lock
	@$(PYTHON) -c 'import sys; sys.exit("Taktplan needs Python 3.11 or newer: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	test -x $(BIN)/uv || ($(PYTHON) -m venv .venv && $(BIN)/python -m pip install --quiet 'uv>=0.8')
	$(BIN)/uv sync --quiet --frozen --inexact --python $(BIN)/python
	@touch $@

demo: $(READY)
	@$(BIN)/taktplan demo --orders 300 --output plant.html

run: $(READY)
	$(BIN)/taktplan serve

test: $(READY)
	$(BIN)/pytest -q -n 2 --dist worksteal

# The tests that need PostgreSQL, Redis, Chromium or Node.js, kill processes, start many or install packages.
# Then the tests on random problems run again, with more draws than `make test` has time for.
test-full: $(READY)
	$(BIN)/pytest -q --full -m full
	EXAMPLES=50 $(BIN)/pytest -q -n 2 --dist worksteal -m hypothesis

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# DATA is a folder of public instance sets: see docs/benchmarks.md.
bench: $(READY)
	@test -d "$(DATA)" || { echo 'Name the folder of public instances: make bench DATA=path'; exit 2; }
	$(BIN)/uv sync --quiet --frozen --inexact --extra peers --python $(BIN)/python
	$(BIN)/python -m benchmarks.bench "$(DATA)" $(ARGS)

# What follows from the types: the spec, the Python client and the manual's tables.
generate: $(READY)
	$(BIN)/python -m app.api.spec > openapi/openapi.json
	$(BIN)/python openapi/generate.py
	$(BIN)/python docs/tables.py

# Records what this version promises: see docs/compatibility.md.
release: generate
	PYTHONPATH=openapi/python $(BIN)/python -m tests.release.record
