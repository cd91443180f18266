"""Short ways to ask a procedure something and read its answer."""

import pytest

import gudgeon


def faults_of(procedure, request):
    """The (pointer, code) of each fault in a request that has to be refused."""
    with pytest.raises(gudgeon.Refusal) as refused:
        gudgeon.calculate(procedure, request)
    return [(fault.pointer, fault.code) for fault in refused.value.faults]


def values_of(procedure, request):
    """The results, with each quantity reduced to its number and each curve to its list."""
    return bare(gudgeon.calculate(procedure, request)["results"])


def warnings_of(procedure, request):
    return [warning["code"] for warning in gudgeon.calculate(procedure, request)["warnings"]]


def failed_checks_of(procedure, request):
    checks = gudgeon.calculate(procedure, request)["checks"]
    return [check["id"] for check in checks if not check["passed"]]


def bare(node):
    if isinstance(node, list):
        return [bare(item) for item in node]
    if not isinstance(node, dict):
        return node
    for key in ("value", "values"):
        if key in node:
            return node[key]
    return {key: bare(item) for key, item in node.items()}
