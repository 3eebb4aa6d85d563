"""What a configuration puts at the top of every printed page."""

from pathlib import Path
from typing import NamedTuple

from checker.support.problems import InputError, Position, quoted

_LARGEST_LOGO = 2 * 1024**2
_SIGNATURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg", b"GIF8": "image/gif"}


class TitleBlock(NamedTuple):
    project: str = ""
    job_number: str = ""
    firm: str = ""
    engineer: str = ""
    revision: str = ""
    paper: str = ""
    logo: tuple[Path, Position] | None = None  # and where it is named


def read_logo(path: Path, position: Position) -> tuple[str, bytes]:
    """Its media type and content. Only a report that shows it reads it, so a lost logo stops no commit."""
    try:
        content = b""
        if found := path.is_file():
            with path.open("rb") as stream:
                content = stream.read(_LARGEST_LOGO + 1)
    except (OSError, ValueError):
        found = False
    name = quoted(str(path))
    if not found:
        hint = "Paths are from this file's folder. Write them with / in place of \\."
        raise InputError(f"The logo {name} cannot be opened.", hint, position, "logo")
    if len(content) > _LARGEST_LOGO:
        raise InputError(f"The logo {name} is over 2 MB.", "About 600 pixels across is enough.", position, "logo")
    kind = next((kind for start, kind in _SIGNATURES.items() if content.startswith(start)), None)
    if not kind and not (path.suffix.lower() == ".svg" and b"<svg" in content):
        raise InputError(f"The logo {name} is not a picture.", "Save it as PNG, JPEG, GIF or SVG.", position, "logo")
    return kind or "image/svg+xml", content
