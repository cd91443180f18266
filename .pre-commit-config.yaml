# The hooks use the versions that constraints.txt pins, which `make format` installs.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types: [python]
      - id: mypy
        name: mypy
        entry: .venv/bin/mypy
        language: system
        files: ^(service|scripts|clients/python)/.*\.py$
        pass_filenames: false
      - id: layers
        name: import layers
        entry: .venv/bin/lint-imports --no-logo
        language: system
        files: ^service/.*\.py$
        pass_filenames: false
