import pytest

from gudgeon_client import Client

collect_ignore = ["samples"]


@pytest.fixture
def client(service):
    with Client(service.url) as connected:
        yield connected
