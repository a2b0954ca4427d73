import json
import secrets
from http.client import HTTPConnection

import pytest

from tests.support.servers import free_port
from tests.support.service import Installation, wait_until

SETTINGS = {
    "BONDLINE_PRODUCTION": "true",
    "BONDLINE_SECRET_KEY": secrets.token_urlsafe(50),
    "BONDLINE_ALLOWED_HOSTS": "bridges.example,127.0.0.1",
}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("BONDLINE_SECRET_KEY", ""),
        ("BONDLINE_SECRET_KEY", "short"),
        ("BONDLINE_ALLOWED_HOSTS", ""),
        ("BONDLINE_ALLOWED_HOSTS", "*"),
        ("BONDLINE_BASE_URL", "http://bridges.example"),
        ("BONDLINE_DEBUG", "true"),
    ],
)
def test_production_refuses_to_start_on_an_unsafe_setting(tmp_path, name, value):
    installation = Installation(tmp_path, **{**SETTINGS, "DATABASE_URL": "", name: value})
    run = installation.run("web", timeout=120)
    assert (run.returncode, name in run.stderr, "Traceback" in run.stderr) == (2, True, False)


def test_production_passes_the_deployment_checks_insists_on_https_and_logs_json(installation):
    installation.environment |= SETTINGS
    run = installation.run("check", "--deploy", "--fail-level", "WARNING")
    assert run.returncode == 0, run.stderr
    port = free_port()
    web = installation.spawn("web", "--port", port, "--processes", "1")

    def get(path, **headers):
        try:
            connection = HTTPConnection("127.0.0.1", port)
            connection.request("GET", path, headers={"Host": "bridges.example", **headers})
            return connection.getresponse()
        except ConnectionError:
            return None

    assert wait_until(lambda: get("/health/")).status == 200
    assert get("/login/").headers["Location"] == "https://bridges.example/login/"
    page = get("/login/password/MQ/a-secret/", **{"X-Forwarded-Proto": "https", "X-Forwarded-For": "192.0.2.7"})
    assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
    assert "unsafe" not in page.headers["Content-Security-Policy"]

    line = json.loads(web.log.read_text().splitlines()[-1])
    assert (line["route"], line["status"], line["address"]) == ("core:set_password", 200, "192.0.2.7")
    assert line["request_id"] == page.headers["X-Request-Id"]
    assert "a-secret" not in web.log.read_text()
    assert installation.shell("print(User.objects.count())") == "0"


def test_serve_runs_in_production_behind_its_public_address(installation):
    installation.environment |= SETTINGS | {"BONDLINE_ALLOWED_HOSTS": "bridges.example"}
    installation.serve()
    connection = HTTPConnection(installation.url.removeprefix("http://"))
    connection.request("GET", "/login/", headers={"Host": "bridges.example", "X-Forwarded-Proto": "https"})
    assert "Secure" in connection.getresponse().headers["Set-Cookie"]
