import socket
import subprocess
import sys

import pytest

from tests.install.main_job import do_main_job


@pytest.fixture
def log(tmp_path):
    return tmp_path / "network.log"


@pytest.fixture
def watched(log, pytestconfig, monkeypatch):
    monkeypatch.chdir(pytestconfig.rootpath)
    return [sys.executable, "-m", "tests.install.watched", log]


def test_walk_uses_no_network(watched, log):
    do_main_job([*watched, "command"])
    assert log.read_text() == ""


def test_the_app_uses_no_network(watched, log, tmp_path):
    form = subprocess.check_output([*watched, "app", tmp_path], timeout=300)
    assert b"12723" in form
    assert log.read_text() == ""


def test_a_connection_would_be_seen(watched, log):
    with socket.create_server(("127.0.0.1", 0)) as server:
        subprocess.run([*watched, "connect", str(server.getsockname()[1])], check=True)
    assert log.read_text().split() == ["socket.__new__", "socket.connect"]
