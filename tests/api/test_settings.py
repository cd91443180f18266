import pytest

from gudgeon.api import server
from gudgeon.api.settings import InvalidSettings, Settings, load_settings
from gudgeon.cli import main
from tests.support.servers import Service, wait_until


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("GUDGEON_REDIS_URL", "localhost:6379"),
        ("GUDGEON_REDIS_URL", "redis://localhost?ssl=perhaps"),
        ("GUDGEON_REDIS_URL", "rediss://localhost?ssl=false"),
        ("GUDGEON_REDIS_URL", "redis://localhost?ssl_cert_reqs=none"),
        ("GUDGEON_REDIS_URL", "redis://localhost?abortConnect=false"),
        ("GUDGEON_CORS_ORIGINS", "https://cad.example:port"),
        ("PROMETHEUS_MULTIPROC_DIR", "no-such-directory"),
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


@pytest.mark.parametrize(
    ("given", "normal"),
    [
        ("redis://host/0?ssl=false", "redis://host/0"),
        ("redis://host?ssl=True&ssl_cert_reqs=none", "rediss://host?ssl_cert_reqs=none"),
        ("redis://:p%40ss@host?decode_responses=true&db=2", "redis://:p%40ss@host?db=2"),
        ("unix:///run/redis.sock?db=1", "unix:///run/redis.sock?db=1"),
    ],
)
def test_a_redis_url_is_put_as_the_client_takes_it(given, normal):
    assert Settings(redis_url=given).redis_url.get_secret_value() == normal


def test_origins_are_put_as_a_browser_sends_them():
    given = (
        "HTTP://CAD.example:80/, https://cad.example:8443, http://[::1]:80, https://büro.example"
    )
    assert Settings(cors_origins=given).cors_origins == [
        "http://cad.example",
        "https://cad.example:8443",
        "http://[::1]",
        "https://xn--bro-hoa.example",
    ]


@pytest.mark.parametrize("workers", [1, pytest.param(2, marks=pytest.mark.tools)])
def test_settings_in_other_spellings_work_on_a_live_service(redis, workers):
    with Service(
        workers=workers,
        redis_url=f"{redis.url}?ssl=false",
        cors_origins="https://CAD.example:443",
        environment={"PROMETHEUS_MULTIPROC_DIR": ""},
    ) as service:
        wait_until(lambda: service.http.get("/readyz").json()["redis"] == "up")
        response = service.http.get("/healthz", headers={"Origin": "https://cad.example"})
        assert response.headers["access-control-allow-origin"] == "https://cad.example"
        wait_until(lambda: service.metric("gudgeon_requests_total", route="/healthz") == 2)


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
