"""The XML inside an xlsx or ods workbook, streamed so that too much of it is refused early."""

import io
import zipfile
from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from procedures.charts.workbooks.sheets import TooLarge

MOST_UNPACKED_MB = 20
MOST_ELEMENTS = 600_000
_MOST_IN_ONE_ELEMENT = 5000
_LONGEST_TAG = 256 * 1024
_CHUNK = 64 * 1024


class Archive:
    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self.names = set(self._zip.namelist())
        self._bytes = self._elements = 0

    def elements(self, name: str, whole: Collection[str] = ()) -> Iterator[Element]:
        """Each element in order, with no namespaces. Only those in `whole` have their contents."""
        # Other methods unpack a whole block at once, however large it is.
        if self._zip.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("no spreadsheet packs its files this way")
        stream, fed = _Stream(whole), 0
        with self._zip.open(name) as file:
            while chunk := file.read(_CHUNK):
                fed += len(chunk)
                self._bytes += len(chunk)
                if self._bytes > MOST_UNPACKED_MB * 1024 * 1024:
                    raise TooLarge(f"{MOST_UNPACKED_MB} MB when unpacked")
                stream.parser.Parse(chunk)
                if fed - stream.parser.CurrentByteIndex > _LONGEST_TAG:
                    raise ValueError("a tag has no end")
                self._elements += stream.started
                if self._elements > MOST_ELEMENTS:
                    raise TooLarge(f"{MOST_ELEMENTS:,} pieces of text and formatting")
                yield from stream.ready
                stream.ready, stream.started = [], 0
        stream.parser.Parse(b"", True)
        yield from stream.ready


class _Stream:
    def __init__(self, whole: Collection[str]) -> None:
        self.ready: list[Element] = []
        self.started = 0
        self._whole = whole
        self._builder = TreeBuilder()
        self._depth = self._size = 0
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.StartDoctypeDeclHandler = self._refuse_doctype

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self.started += 1
        tag = name.rpartition(":")[2]
        for key in [key for key in attributes if ":" in key]:
            attributes[key.rpartition(":")[2]] = attributes.pop(key)
        if not self._depth:
            if tag not in self._whole:
                self.ready.append(Element(tag, attributes))
                return
            self._builder, self._size = TreeBuilder(), 0
        self._depth += 1
        self._size += 1 + len(attributes)
        if self._size > _MOST_IN_ONE_ELEMENT:
            raise TooLarge(f"{_MOST_IN_ONE_ELEMENT:,} pieces of formatting in one cell")
        self._builder.start(tag, attributes)

    def _end(self, name: str) -> None:
        if self._depth:
            element = self._builder.end(name.rpartition(":")[2])
            self._depth -= 1
            if not self._depth:
                self.ready.append(element)

    def _text(self, text: str) -> None:
        if self._depth:
            self._builder.data(text)

    @staticmethod
    def _refuse_doctype(*_: object) -> None:
        raise ValueError("a document type can define text that expands without limit")
