"""The Model Context Protocol: a few tools for language models, over HTTP and over stdio."""

from importlib.util import find_spec

MISSING_EXTRA = (
    "MCP needs the optional extra mcp, which this installation lacks. "
    "In a checkout, run: pip install '.[mcp]'"
)


def is_installed() -> bool:
    return find_spec("mcp") is not None
