"""XML in pieces. Most cells of a sheet are alike, so the readers cut it up and parse each distinct piece once."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder, tostring
from xml.parsers import expat

_BATCH_BYTES = 2**21
_OTHER_ENCODING = re.compile(rb"""\xff\xfe|\xfe\xff|<\0|\0<|<\?xml[^>]*encoding=["'](?!utf-8)""", re.IGNORECASE)
_START_TAG = re.compile(rb"""(?:[^>"']+|"[^"]*"|'[^']*')*+>""")


def parsed(xml: bytes) -> Element:
    """Prefixes stay part of the names, since a piece does not carry the declarations of its namespaces."""
    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler = builder.start
    parser.EndElementHandler = builder.end
    parser.CharacterDataHandler = builder.data
    parser.Parse(xml, True)
    return builder.close()


def plain(xml: bytes) -> bytes:
    """In UTF-8 and without comments or CDATA, so that every "<" starts a tag."""
    if _OTHER_ENCODING.match(xml) or (b"!" in xml and b"<!" in xml):
        return tostring(parsed(xml), "unicode").encode()
    return xml


def without_prefixes(xml: bytes) -> bytes:
    return re.sub(rb"(</?)[\w.-]+:", rb"\1", plain(xml))


def start_tag(piece: bytes) -> Element:
    """The element that the piece starts with, without what it contains."""
    return parsed(piece[: _end_of_start_tag(piece)].rstrip(b"/>") + b"/>")


def first_element(piece: bytes, closing: bytes) -> Element:
    end = piece.find(closing)
    return parsed(piece[: end + len(closing) if end >= 0 else _end_of_start_tag(piece)])


def batches(xml: bytes, start: int, end: int, boundary: bytes) -> Iterator[bytes]:
    """Cut before a boundary, so that the pieces of a long sheet are not all in memory at once."""
    while start < end:
        cut = xml.find(boundary, start + _BATCH_BYTES, end)
        cut = end if cut < 0 else cut
        yield xml[start:cut]
        start = cut


def _end_of_start_tag(piece: bytes) -> int:
    if not (tag := _START_TAG.match(piece)):
        raise ValueError("a tag is not closed")
    return tag.end()
