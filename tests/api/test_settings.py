import pytest

from gudgeon.api import server
from gudgeon.api.settings import InvalidSettings, load_settings
from gudgeon.cli import main


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("GUDGEON_REDIS_URL", "localhost:6379"),
        ("GUDGEON_CACHE_TTL_SECONDS", "a day"),
        ("GUDGEON_RATE_LIMIT", "600"),
        ("GUDGEON_RATE_LIMIT", "1/second; 5/minute"),
        ("GUDGEON_TRUSTED_PROXIES", "the ingress"),
        ("GUDGEON_ROOT_PATH", "design"),
        ("GUDGEON_CORS_ORIGINS", "https://cad.example/app"),
        ("GUDGEON_API_KEYS", " , "),
        ("GUDGEON_API_KEYS_FILE", "no-such-file"),
        ("GUDGEON_API_KEY", "misspelt"),
    ],
)
def test_a_bad_setting_stops_the_start_and_is_named(monkeypatch, capsys, variable, value):
    monkeypatch.setenv(variable, value)
    assert main(["serve"]) == 2
    assert variable in capsys.readouterr().err


def test_an_empty_keys_file_does_not_leave_the_service_open(monkeypatch, tmp_path):
    (tmp_path / "keys").write_text("\n")
    monkeypatch.setenv("GUDGEON_API_KEYS_FILE", str(tmp_path / "keys"))
    with pytest.raises(InvalidSettings, match="holds no key"):
        load_settings()


def test_a_complaint_never_repeats_a_secret(monkeypatch):
    monkeypatch.setenv("GUDGEON_REDIS_URL", "redis://:hunter2@localhost:port")
    with pytest.raises(InvalidSettings) as complaint:
        load_settings()
    assert "hunter2" not in str(complaint.value)


def test_the_variables_that_kubernetes_adds_are_let_be(monkeypatch):
    for name in ("PORT", "SERVICE_HOST", "REDIS_PORT", "REDIS_SERVICE_PORT", "REDIS_SERVICE_HOST"):
        monkeypatch.setenv(f"GUDGEON_{name}", "tcp://127.0.0.1:80")
    assert load_settings().redis_url is None


@pytest.mark.parametrize(
    ("host", "keys", "is_exposed"),
    [("0.0.0.0", "", True), ("0.0.0.0", "k", False), ("::1", "", False), ("localhost", "", False)],
)
def test_knows_when_it_is_open_beyond_loopback(monkeypatch, host, keys, is_exposed):
    monkeypatch.setenv("GUDGEON_API_KEYS", keys)
    assert server.is_exposed(host, load_settings()) is is_exposed
