"""Builds a folder that installs sm-assistant on a machine with Python and no network."""

import argparse
import hashlib
import json
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from packaging.metadata import Metadata
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name, parse_wheel_filename

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent


@dataclass(frozen=True)
class Platform:
    wheel_tags: tuple[str, ...]
    markers: dict[str, str]
    python_command: str


PLATFORMS = {
    "linux": Platform(
        ("manylinux_2_17_x86_64", "manylinux2014_x86_64"),
        {
            "os_name": "posix",
            "sys_platform": "linux",
            "platform_system": "Linux",
            "platform_machine": "x86_64",
        },
        "python{}",
    ),
    "windows": Platform(
        ("win_amd64",),
        {
            "os_name": "nt",
            "sys_platform": "win32",
            "platform_system": "Windows",
            "platform_machine": "AMD64",
        },
        "py -{}",
    ),
}


@dataclass(frozen=True)
class Target:
    platform: Platform
    python: str

    def needs(self, wheel: Path, extras: Iterable[str] = ()) -> Iterator[Requirement]:
        """pip would judge the markers by the machine that it runs on, whatever --platform says."""
        versions = {"python_version": self.python, "python_full_version": f"{self.python}.0"}
        markers = [self.platform.markers | versions | {"extra": extra} for extra in ("", *extras)]
        for requirement in _metadata(wheel).requires_dist or ():
            if requirement.marker is None or any(map(requirement.marker.evaluate, markers)):
                requirement.marker = None
                yield requirement

    def download(self, requirements: Iterable[str], folder: Path) -> None:
        _run(
            *("pip", "download", "--quiet", "--no-deps", "--only-binary=:all:"),
            *(f"--platform={tag}" for tag in self.platform.wheel_tags),
            f"--python-version={self.python}",
            f"--constraint={PROJECT / 'constraints.txt'}",
            f"--dest={folder}",
            *requirements,
        )


def build(platform: str, python: str, output: Path) -> Path:
    """The bundle takes its name only when it is whole."""
    target = Target(PLATFORMS[platform], python)
    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=output) as scratch:
        folder = Path(scratch, "bundle")
        wheels = folder / "wheels"
        _run("hatchling", "build", "--target=wheel", f"--directory={wheels}")
        (ours,) = wheels.glob("*.whl")
        version = parse_wheel_filename(ours.name)[1]
        _gather(target, ours)
        # The installer runs pip from its wheel, since Debian's Python comes without pip.
        target.download(["pip"], wheels)

        command = target.platform.python_command.format(python)
        manifest = {
            "platform": target.platform.markers["platform_system"],
            "python": python,
            "command": command,
            "wheels": {
                wheel.name: hashlib.sha256(wheel.read_bytes()).hexdigest()
                for wheel in sorted(wheels.iterdir())
            },
        }
        (folder / "bundle.json").write_text(json.dumps(manifest, indent=2), "utf-8")
        read_me = (HERE / "README.txt").read_text("utf-8").format(version=version, **manifest)
        newline = "\r\n" if platform == "windows" else "\n"
        (folder / "README.txt").write_text(read_me, "utf-8", newline=newline)
        shutil.copy(HERE / "install.py", folder)

        bundle = output / f"sm-assistant-{version}-{platform}-python{python}"
        if bundle.exists():
            shutil.rmtree(bundle)
        return folder.rename(bundle)


def _gather(target: Target, ours: Path) -> None:
    """Put beside our wheel all that it needs on the target, a level at a time."""
    wanted = set(target.needs(ours))
    met: set[Requirement] = set()
    while wanted := wanted - met:
        target.download(map(str, wanted), ours.parent)
        wheels = {parse_wheel_filename(wheel.name)[0]: wheel for wheel in ours.parent.iterdir()}
        met |= wanted
        wanted = {
            further
            for each in wanted
            for further in target.needs(wheels[canonicalize_name(each.name)], each.extras)
        }


def _metadata(wheel: Path) -> Metadata:
    with zipfile.ZipFile(wheel) as archive:
        (folder,) = (p for p in zipfile.Path(archive).iterdir() if p.name.endswith(".dist-info"))
        return Metadata.from_email((folder / "METADATA").read_bytes(), validate=False)


def _run(module: str, *arguments: str) -> None:
    command = [sys.executable, "-m", module, *arguments]
    done = subprocess.run(command, cwd=PROJECT, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}No bundle was made: {module} failed, as shown above.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--platform", choices=PLATFORMS, default="linux")
    parser.add_argument("--python", default="3.11", help="the station's version, such as 3.12")
    parser.add_argument("--output", type=Path, default=PROJECT / "dist")
    options = parser.parse_args()
    major, _, minor = options.python.partition(".")
    if major != "3" or not minor.isdecimal() or int(minor) < 11:
        parser.error("Give the Python version as 3.11, 3.12 or a later one, with no third number.")
    print(build(options.platform, options.python, options.output.resolve()))
