"""Takes one stream out of the container that an xls workbook is kept in ([MS-CFB])."""

from collections.abc import Sequence
from struct import unpack, unpack_from

_ENTRY = 128
_SMALL_SECTOR = 64


def stream(data: bytes, name: str) -> bytes:
    """The header's own list of table sectors is enough for any file within our size limit."""
    size = {9: 512, 12: 4096}[data[30]]
    directory_start, _, cutoff, small_table_start = unpack_from("<iIIi", data, 48)
    body = data[size:]
    sectors = (n for n in unpack_from("<109i", data, 76) if n >= 0)
    table = _numbers(b"".join(body[n * size : (n + 1) * size] for n in sectors))
    directory = _chain(body, table, size, directory_start)
    for at in range(0, len(directory), _ENTRY):
        if directory[at : at + 64].decode("utf-16-le", "replace").lower().startswith(f"{name}\0"):
            start, length = unpack_from("<iI", directory, at + 116)
            if length < cutoff:
                small_table = _numbers(_chain(body, table, size, small_table_start))
                body = _chain(body, table, size, unpack_from("<i", directory, 116)[0])
                table, size = small_table, _SMALL_SECTOR
            return _chain(body, table, size, start)[:length]
    raise ValueError(f"there is no stream named {name}")


def _numbers(data: bytes) -> Sequence[int]:
    return unpack(f"<{len(data) // 4}i", data)


def _chain(body: bytes, table: Sequence[int], size: int, sector: int) -> bytes:
    parts: dict[int, bytes] = {}
    while sector >= 0:
        if sector in parts or sector * size >= len(body):
            raise ValueError("a chain of sectors is broken")
        parts[sector] = body[sector * size : (sector + 1) * size]
        sector = table[sector]
    return b"".join(parts.values())
