import os
import subprocess
import sys
import zipfile

import pytest

from tests.install.main_job import do_main_job

PACKAGES = ("assistant", "db", "procedures")


@pytest.fixture(scope="module")
def wheel(pytestconfig, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    build = [sys.executable, "-m", "hatchling", "build", "--target=wheel", f"--directory={folder}"]
    subprocess.run(build, cwd=pytestconfig.rootpath, check=True)
    (built,) = folder.iterdir()
    return built


def test_every_data_file_ships_and_nothing_else(wheel, pytestconfig):
    root = pytestconfig.rootpath
    ours = {
        file.relative_to(root).as_posix()
        for package in PACKAGES
        for file in (root / package).rglob("*")
        if file.is_file() and "__pycache__" not in file.parts
    }
    with zipfile.ZipFile(wheel) as archive:
        assert {name for name in archive.namelist() if ".dist-info/" not in name} == ours


def test_the_wheel_does_the_main_job_outside_the_checkout(wheel, tmp_path):
    target = tmp_path / "installed"
    pip = [sys.executable, "-m", "pip", "--isolated", "install", "--no-index", "--no-deps"]
    subprocess.run([*pip, f"--target={target}", wheel], check=True)
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}, "text": True}

    # The checkout is on the path too, and must not be what answers.
    where = "; ".join(f"import {name}; print({name}.__path__[0])" for name in PACKAGES)
    found = subprocess.check_output([sys.executable, "-c", where], **away)
    assert found.splitlines() == [str(target / name) for name in PACKAGES]
    do_main_job([target / "bin" / "sm-assistant"], **away)
