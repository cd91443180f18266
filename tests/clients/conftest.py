import pytest

from gudgeon_client import Client
from tests.support.clients import NodeProject

collect_ignore = ["samples"]


@pytest.fixture
def client(service):
    with Client(service.url) as connected:
        yield connected


@pytest.fixture(scope="session")
def node_project(tmp_path_factory):
    return NodeProject(tmp_path_factory.mktemp("node"))
