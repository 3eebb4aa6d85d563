"""The commands and their options."""

import argparse
from typing import Any

from checker.reports.formats import FORMATS
from checker.version import __version__

_EXIT_CODES = """\
exit codes:
  0  every member passes
  1  a check fails
  2  the input, configuration or command is wrong
  3  nothing fails, but something could not be checked
"""
_PATH = "a design file, a schedule, or a folder to search for *.aci.json, *.aci.csv and *.aci.xlsx"


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="acicheck", description="Checks reinforced concrete members against ACI 318.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"acicheck {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    check = _command(commands, "check", "check designs and schedules", _EXIT_CODES)
    check.add_argument("paths", nargs="+", metavar="PATH", help=_PATH)
    check.add_argument("--format", choices=FORMATS, help="default: by the ending of --output, or else text")
    check.add_argument("--output", "-o", metavar="FILE", help="write the report to this file")
    check.add_argument("--allow-incomplete", action="store_true", help="exit with 0 in place of 3")
    check.add_argument("--verbose", "-v", action="store_true", help="also show passes, quantities and assumptions")
    _add_input_options(check)

    convert = _command(commands, "convert", "write any input as a design file, to see how it was understood")
    convert.add_argument("paths", nargs="+", metavar="PATH", help=_PATH)
    convert.add_argument("--output", "-o", metavar="FILE", help="write the design to this file")
    _add_input_options(convert)

    init = _command(commands, "init", "write a starter configuration, design file and blank workbook")
    init.add_argument("folder", nargs="?", default=".", metavar="FOLDER", help="default: the working folder")
    init.add_argument("--code", metavar="NAME", help="the edition to start with")
    return parser


def _command(commands: Any, name: str, summary: str, epilog: str | None = None) -> argparse.ArgumentParser:
    parser: argparse.ArgumentParser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.",
        epilog=epilog,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    return parser


def _add_input_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("input")
    group.add_argument("--code", metavar="NAME", help="the edition to check against, in place of the file's")
    group.add_argument(
        "--set", action="append", default=[], metavar="FIELD=VALUE", help="give a field to the members that lack it"
    )
    group.add_argument("--forces", metavar="FILE", help="a table of frame forces to join by level and mark")
    group.add_argument("--encoding", metavar="NAME", help="of a text schedule that is not UTF-8, such as cp1251")
    group.add_argument("--decimal", choices=["point", "comma"], help="a schedule's decimal mark, where it is in doubt")
    _add_configuration_options(group)


def _add_configuration_options(group: Any) -> None:
    group.add_argument("--config", metavar="FILE", help="default: acicheck.toml, from the working folder upward")
    group.add_argument("--no-config", action="store_true", help="do not look for acicheck.toml")
