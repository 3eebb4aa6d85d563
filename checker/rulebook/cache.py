"""Keeps the compiled form of the shipped rules beside Python's own bytecode, as compiling is a third of a small run."""

import contextlib
import importlib.util
import io
import os
import pickle
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, TypeVar

from checker.rulebook.blocks import Block
from checker.support import resources

_PACKAGE = Path(__file__).parent.parent
_Compiled = TypeVar("_Compiled")


def cached(name: str, texts: Iterable[str], compile_program: Callable[[], _Compiled]) -> _Compiled:
    """A folder that cannot be written to, or a damaged file, only costs the time of compiling."""
    path = Path(importlib.util.cache_from_source(__file__)).with_name(f"{name.replace(' ', '-')}.pickle")
    stamp = _stamp(texts)
    with contextlib.suppress(Exception):
        content = path.read_bytes()
        if content[:8] == stamp + _checksum(content[8:]):
            program: _Compiled = pickle.loads(content[8:])
            return program
    program, stream = compile_program(), io.BytesIO()
    temporary = path.with_suffix(f".{os.getpid()}")
    with contextlib.suppress(OSError, RecursionError):
        _Pickler(stream).dump(program)
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            temporary.write_bytes(stamp + _checksum(stream.getvalue()) + stream.getvalue())
            temporary.replace(path)
        finally:
            temporary.unlink(missing_ok=True)
    return program


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4)


def _stamp(texts: Iterable[str]) -> bytes:
    """Changes with the rules, the schema and any code that shapes a program."""
    sources = [path for part in ("support", "model", "mechanics", "rulebook") for path in _PACKAGE.glob(f"{part}/*.py")]
    times = sorted(
        (path.name, path.stat().st_mtime_ns) for path in (*sources, resources.DATA / "schemas/design.schema.json")
    )
    return _checksum("".join([repr(times), *texts]).encode())


class _Pickler(pickle.Pickler):
    def reducer_override(self, obj: Any) -> Any:
        # Examples and the lines of keys are needed only for compiling and testing.
        if type(obj) is Block:
            return Block, obj.start, None, None, ((key, value) for key, value in obj.items() if key != "examples")
        return NotImplemented
