import pytest
from hypothesis import settings

from tests.support.clients import NodeProject
from tests.support.servers import Redis, Service

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def service():
    """A live service with the default settings, shared by the tests that leave it as it is."""
    with Service() as running:
        yield running


@pytest.fixture
def redis():
    with Redis() as running:
        yield running


@pytest.fixture(scope="session")
def node_project(tmp_path_factory):
    return NodeProject(tmp_path_factory.mktemp("node"))
