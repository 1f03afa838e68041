"""Files in the home that are meant to be read, and are not, because of their name or place."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from assistant.desk.editions import OWN_FOLDER
from assistant.desk.home import Home
from procedures.reader.decoding import bare_stem
from procedures.reader.library import OWN_FOLDERS, own_paths
from procedures.reader.problems import fold

MOST_NAMED = 3
_ENDINGS = (".yaml", ".yml", ".txt", "")
_MEANT_FOR_PROCEDURES = (OWN_FOLDER, *map(fold, OWN_FOLDERS))


def warnings(home: Home) -> list[str]:
    """They are never read on a guess: one may be a draft, or an old copy."""
    found = [
        f"{file.relative_to(home.root)} in {home.root} is not read. {mend}, or move it away."
        for file, mend in _strays(home)
    ]
    if len(found) > MOST_NAMED + 1:
        found[MOST_NAMED:] = [f"{len(found) - MOST_NAMED} more files there are not read."]
    return found


def _strays(home: Home) -> Iterator[tuple[Path, str]]:
    wanted = [home.settings] if home.practice else [home.settings, home.station_file]
    for name in _names_in(home.root):
        if fold(name) in _MEANT_FOR_PROCEDURES:
            yield from _procedures(home, home.root / name)
        for right in wanted:
            if bare_stem(name) == right.stem and not _is_same(home.root / name, right):
                verb = "Copy its text into" if right.exists() else "Rename it"
                yield home.root / name, f"{verb} {right.name}"


def _procedures(home: Home, folder: Path) -> Iterator[tuple[Path, str]]:
    own = home.root / OWN_FOLDER
    read = own_paths(own)
    for file in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith(".") for part in file.relative_to(folder).parts)
        if is_hidden or any(file.name == p.name and _is_same(file, p) for p in read.values()):
            continue
        shelf = next((each for each in OWN_FOLDERS if _is_same(file.parent, own / each)), "")
        is_ours = file.suffix.casefold() in _ENDINGS and bare_stem(file.name) != "readme"
        if not (is_ours and file.is_file()):
            continue
        name = f"{bare_stem(file.name)}.yaml"
        if not shelf:
            places = " or ".join(str(Path(OWN_FOLDER, each)) for each in OWN_FOLDERS)
            yield file, f"Put it in {places} as {name}"
        else:
            other = read.get(f"{shelf}/{name}")
            yield file, f"Copy its text into {other.name}" if other else f"Rename it {name}"


def _names_in(folder: Path) -> list[str]:
    with suppress(OSError):
        return sorted(file.name for file in folder.iterdir())
    return []


def _is_same(one: Path, other: Path) -> bool:
    """Windows takes either letter case for the same name."""
    with suppress(OSError):
        return one.samefile(other)
    return False
