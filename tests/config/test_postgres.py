"""What Bondline asks of a PostgreSQL server, and of its connection to one."""

import json

import psycopg
import pytest

from tests.support.servers import Postgres
from tests.support.service import Installation, database_url

SOCKET_OPTIONS = """
import os, socket
from django.db import connection
connection.ensure_connection()
with socket.socket(fileno=os.dup(connection.connection.fileno())) as own:
    names = socket.TCP_KEEPIDLE, socket.TCP_KEEPINTVL, socket.TCP_USER_TIMEOUT
    print([own.getsockopt(socket.IPPROTO_TCP, name) for name in names])
"""


@pytest.fixture(scope="module")
def server():
    server = Postgres()
    yield server
    server.remove()


def using(folder, url):
    installation = Installation(folder, DATABASE_URL="", REDIS_URL="")
    installation.environment["DATABASE_URL"] = url
    return installation


@pytest.mark.parametrize(("query", "expected"), [("", [30, 10, 60_000]), ("?keepalives_idle=7", [7, 10, 60_000])])
def test_the_connection_notices_a_server_that_has_gone_silent(server, tmp_path, query, expected):
    assert json.loads(using(tmp_path, server.url + query).shell(SOCKET_OPTIONS)) == expected


@pytest.mark.parametrize("command", [["migrate"], ["restore", "any.zip"]])
def test_no_table_is_made_in_a_database_that_is_not_utf8(server, tmp_path, command):
    with psycopg.connect(server.url, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {command[0]} ENCODING SQL_ASCII LOCALE 'C' TEMPLATE template0")
    url = database_url(server.url, command[0])
    run = using(tmp_path, url).run(*command)
    assert (run.returncode, "must be UTF8" in run.stderr, "Traceback" in run.stderr) == (2, True, False)
    with psycopg.connect(url) as connection:
        assert connection.execute("SELECT count(*) FROM pg_tables WHERE schemaname = 'public'").fetchone() == (0,)
