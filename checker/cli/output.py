"""Writes a file so that it is either whole or untouched."""

import contextlib
import io
import os
import re
import shutil
import stat
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from checker.support.problems import InputError, Position

_DESCRIPTOR = re.compile(r"/dev/(stdout|stderr)|/(?:dev|proc/self)/fd/(\d{1,4})")


@contextlib.contextmanager
def opened(name: str | None, inputs: Iterable[str | None], encoding: str | None, local: bool = False) -> Iterator[Any]:
    """A file, in bytes if it has no encoding; or standard output, in UTF-8 unless it is for the `local` console."""
    mode, errors = ("w", "backslashreplace") if encoding else ("wb", None)
    if name and any(_same_file(Path(name), other) for other in inputs if other):
        raise InputError("The output would overwrite an input.", "Choose another name.", Position(name))
    if name and (found := _DESCRIPTOR.fullmatch(name)):
        # Opened by its name, a log that the shell is adding to would be emptied.
        number = {"stdout": 1, "stderr": 2}.get(found[1]) or int(found[2])
        with os.fdopen(number, mode, encoding=encoding, errors=errors, closefd=False) as stream:
            yield stream
        return
    if name:
        with _replacing(name) as path, path.open(mode, encoding=encoding, errors=errors) as stream:
            yield stream
        return
    if not local and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", write_through=False)
    yield sys.stdout
    sys.stdout.flush()


@contextlib.contextmanager
def _replacing(name: str) -> Iterator[Path]:
    """Yields a temporary file that takes the place of `name` once it is complete."""
    here, target = Position(name), Path(os.path.realpath(name))
    if target.is_dir() or not target.parent.is_dir():
        fault = "is a folder" if target.is_dir() else "is in a folder that does not exist"
        raise InputError(f"The output {fault}.", "Name a file in an existing folder.", here)
    # A device such as /dev/null must be written to, not replaced.
    special = target.exists() and not target.is_file()
    if target.is_file() and not target.stat().st_mode & 0o222:
        raise InputError("The file is read-only.", "Choose another name, or allow writing to it.", here)
    temporary = target if special else target.with_name(f".{target.name[:100]}.{os.getpid()}.tmp")
    try:
        yield temporary
        if not special:
            if target.exists():
                shutil.copymode(target, temporary)
            temporary.replace(target)
    except PermissionError:
        raise InputError("The file cannot be written.", "Close it in Excel or any other program.", here) from None
    except OSError as error:
        raise InputError(f"The file cannot be written: {error.strerror or error}.", "", here) from None
    finally:
        if not special:
            with contextlib.suppress(OSError):
                # Windows will not delete a file that has taken on a read-only mode.
                temporary.chmod(stat.S_IWRITE)
            with contextlib.suppress(OSError):
                temporary.unlink()


def _same_file(first: Path, second: str) -> bool:
    try:
        return first.samefile(second)
    except (OSError, ValueError):
        return False
