"""The template engine, set up so that whatever a user wrote stays text."""

import contextlib
import importlib.util
from functools import partial
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket
from markupsafe import Markup

from checker.reports import wording
from checker.reports.html.check_table import working_order
from checker.reports.terminal import printable
from checker.reports.working.plain import compared, stated
from checker.reports.working.writing import HtmlWriter
from checker.support.phrases import abridged


class _Compiled(jinja2.FileSystemBytecodeCache):
    """Kept beside Python's own bytecode. A folder that cannot be written to, or a damaged file, only costs time."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(Exception):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            super().dump_bytecode(bucket)

    def get_source_checksum(self, source: str) -> str:
        return super().get_source_checksum(f"{jinja2.__version__} {Path(__file__).stat().st_mtime_ns} {source}")


def template(name: str) -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        bytecode_cache=_Compiled(str(Path(importlib.util.cache_from_source(__file__)).parent)),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else "" if value is None else value,
    )
    writer = HtmlWriter()
    typeset = {
        "formula": writer.write, "symbol": writer.alone, "amount": writer.amount,
        "stated": partial(stated, writer), "compared": partial(compared, writer),
    }  # fmt: skip
    environment.filters |= {key: lambda term, write=write: Markup(write(term)) for key, write in typeset.items()}
    environment.filters |= {
        "unit": wording.pretty_unit,
        "few": lambda names: abridged(names, len(names), 7),
        "in_working_order": partial(sorted, key=working_order),
    }
    environment.globals |= {"wording": wording}
    return environment.get_template(name)
