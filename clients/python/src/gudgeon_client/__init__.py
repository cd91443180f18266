"""The typed client of Gudgeon.

`gudgeon_client.models` has the types of what comes back, and `gudgeon_client.inputs` those of the
dicts that go in.
"""

from gudgeon_client._client import AsyncClient, Client
from gudgeon_client._errors import ConnectionFailed, GudgeonError, ProblemError
from gudgeon_client._files import File

__all__ = ["AsyncClient", "Client", "ConnectionFailed", "File", "GudgeonError", "ProblemError"]
