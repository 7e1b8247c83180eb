"""Reads an XML file safely into a tree whose elements know their line.

Nothing outside the file is ever opened. Entity declarations are refused, and so is a file of
more than `MOST_ELEMENTS` or `MOST_LEVELS` of nesting.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TypeVar
from xml.parsers import expat

from ..errors import InputError
from ..feedback import Feedback
from ..language import tr
from .text_file import BYTE_ORDER_MARKS, read_bytes

MOST_ELEMENTS = 4_000_000
MOST_LEVELS = 64

_T = TypeVar("_T")
_CHUNK = 2**20
_DECLARATION = re.compile(r"\s*<\?xml\s[^<>]*\?>")
_ENCODING = re.compile(rb"""\s*<\?xml\s[^<>]*?encoding\s*=\s*["']([^"'<>]*)["']""")
_SIGNATURES = (*BYTE_ORDER_MARKS, (b"<\0", "utf-16-le"), (b"\0<", "utf-16-be"))


def line_error(file: str, line: int, problem: str) -> InputError:
    """An error about one line of a file. `problem` includes the remedy."""
    return InputError(
        tr("{file}, line {line}: {problem}").format(file=file, line=line, problem=problem)
    )


def decimal(text: str) -> float:
    """A finite number as XML writes it; NaN for anything else.

    >>> decimal(" 1.5e3 "), decimal("1,5"), decimal("1_5"), decimal("inf")
    (1500.0, nan, nan, nan)
    """
    try:
        value = float(text)
    except ValueError:
        return math.nan
    return value if math.isfinite(value) and "_" not in text else math.nan


class Element:
    """`tag` has no namespace prefix; `text` is all that stands directly inside the element."""

    __slots__ = ("attributes", "children", "file", "line", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], file: str, line: int) -> None:
        self.tag = tag
        self.attributes = attributes
        self.file = file
        self.line = line
        self.children: list[Element] = []
        self.text = ""

    def all(self, tag: str) -> list[Element]:
        """The children of that name."""
        return [child for child in self.children if child.tag == tag]

    def walk(self) -> Iterator[Element]:
        """This element and all below it, in the order of the file."""
        waiting = [self]
        while waiting:
            element = waiting.pop()
            yield element
            waiting.extend(reversed(element.children))

    def get(self, name: str) -> str:
        """An attribute, trimmed; empty where it is absent."""
        return self.attributes.get(name, "").strip()

    def require(self, name: str) -> str:
        text = self.get(name)
        if not text:
            problem = tr("<{tag}> has no “{name}”. Add the attribute.")
            raise self.error(problem.format(tag=self.tag, name=name))
        return text

    def number(self, name: str, default: float | None = None) -> float:
        """An attribute's finite value. Without a `default` it must be there."""
        if default is not None and not self.get(name):
            return default
        value = decimal(self.require(name))
        if math.isnan(value):
            raise self.wrong(name, tr("Write a number like 1234.56."))
        return value

    def choice(self, name: str, meanings: Mapping[str, _T], default: _T | None = None) -> _T:
        """What the word in an attribute stands for. Without a `default` it must be there."""
        meaning = meanings.get(self.get(name)) if self.get(name) else default
        if meaning is None:
            remedy = tr("Write one of: {choices}.").format(choices=", ".join(meanings))
            raise self.wrong(name, remedy)
        return meaning

    def error(self, problem: str) -> InputError:
        return line_error(self.file, self.line, problem)

    def wrong(self, name: str, remedy: str) -> InputError:
        """An error about the value of an attribute."""
        return self.error(
            tr("“{value}” is not valid for “{name}” of <{tag}>. {remedy}").format(
                value=self.get(name)[:80], name=name, tag=self.tag, remedy=remedy
            )
        )


def read_xml(path: str | Path, feedback: Feedback | None = None) -> Element:
    """The root element of a file."""
    return parse_xml(read_bytes(path), Path(path).name, feedback)


def parse_xml(data: bytes, file: str, feedback: Feedback | None = None) -> Element:
    """The root element of a document. `file` is its name in messages."""
    return _Builder(file).parse(_standalone(_decoded(data, file)), feedback or Feedback())


def _encoding(data: bytes, file: str) -> str:
    """From the byte order mark, else as declared, else UTF-8."""
    for signature, encoding in _SIGNATURES:
        if data.startswith(signature):
            return encoding
    declared = _ENCODING.match(data[:1000])
    name = declared[1].decode("latin-1").lower() if declared else "utf-8"
    if name.startswith(("utf-16", "utf-32")):
        return "utf-8"  # the declaration could be read byte by byte, so it is out of date
    name = name.replace("cp-", "cp")
    try:
        if b"<?xml".decode(name) == "<?xml":
            return name
    except (LookupError, ValueError):
        pass
    problem = tr("the encoding “{name}” is not known. Save the file as UTF-8, and declare that.")
    raise line_error(file, 1, problem.format(name=name[:80]))


def _decoded(data: bytes, file: str) -> bytes:
    """The document in UTF-8."""
    encoding = _encoding(data, file)
    try:
        return data.decode(encoding).removeprefix("\ufeff").encode()
    except UnicodeError as error:
        problem = tr(
            "the text is not in the encoding {name}. Save the file as UTF-8, or name its "
            'encoding in the first line, like <?xml version="1.0" encoding="windows-1250"?>.'
        )
        line = len(data[: getattr(error, "start", 0) + 1].splitlines())
        raise line_error(file, line, problem.format(name=encoding)) from None


def _standalone(data: bytes) -> bytes:
    """Declared standalone, or Expat would skip unknown entities in a file that names a DTD."""
    declaration = _DECLARATION.match(data[:1000].decode("latin-1"))
    end = declaration.end() if declaration else 0
    return b'<?xml version="1.0" standalone="yes"?>' + re.sub(rb"\S", b"", data[:end]) + data[end:]


class _Builder:
    def __init__(self, file: str) -> None:
        self._file = file
        self._count = 0
        self._open: list[tuple[Element, list[str]]] = [(Element("", {}, file, 0), [])]
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = self._entity
        parser.AttlistDeclHandler = self._attribute_list

    def parse(self, data: bytes, feedback: Feedback) -> Element:
        try:
            for start in range(0, len(data), _CHUNK):
                feedback.check()
                self._parser.Parse(data[start : start + _CHUNK], False)
            self._parser.Parse(b"", True)
        except expat.ExpatError as error:
            problem = tr(
                "this is not well-formed XML ({reason}). Correct the line, and check that the "
                "file is XML and complete."
            ).format(reason=expat.ErrorString(error.code))
            raise line_error(self._file, error.lineno, problem) from None
        finally:
            del self._parser  # it refers back to this object, and would keep the tree alive
        return self._open[0][0].children[0]

    def _error(self, problem: str) -> InputError:
        return line_error(self._file, self._parser.CurrentLineNumber, problem)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._count += 1
        if self._count > MOST_ELEMENTS:
            problem = tr("the file has more than {count} elements. Split it.")
            raise self._error(problem.format(count=MOST_ELEMENTS))
        if len(self._open) > MOST_LEVELS:
            problem = tr("elements are nested more than {count} deep. Close those that are open.")
            raise self._error(problem.format(count=MOST_LEVELS))
        line = self._parser.CurrentLineNumber
        element = Element(tag.rpartition(":")[2], attributes, self._file, line)
        self._open[-1][0].children.append(element)
        self._open.append((element, []))

    def _end(self, tag: str) -> None:
        element, pieces = self._open.pop()
        element.text = "".join(pieces)

    def _text(self, text: str) -> None:
        self._open[-1][1].append(text)

    def _entity(self, *declaration: object) -> None:
        raise self._error(
            tr(
                "entity declarations are refused, as they can read other files or exhaust the "
                "memory. Write the text in place, and delete the declaration."
            )
        )

    def _attribute_list(
        self, tag: str, name: str, kind: str, default: str | None, required: bool
    ) -> None:
        if default is not None:
            raise self._error(
                tr("default values in a DOCTYPE are refused. Write the attribute in place.")
            )
