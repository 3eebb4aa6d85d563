"""The commands and their options."""

import argparse

from checker.version import __version__

_EXIT_CODES = """\
exit codes:
  0  every member passes
  1  a check fails
  2  the input, configuration or command is wrong
  3  nothing fails, but something could not be checked
"""


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="acicheck", description="Checks reinforced concrete members against ACI 318.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"acicheck {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    check = commands.add_parser(
        "check",
        help="check designs",
        epilog=_EXIT_CODES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    check.add_argument("paths", nargs="+", metavar="PATH", help="a design file, or a folder to search for *.aci.json")
    check.add_argument("--format", choices=["text", "json"], help="default: text, or by the ending of --output")
    check.add_argument("--output", "-o", metavar="FILE", help="write the report to this file")
    check.add_argument("--code", metavar="NAME", help="the edition to check against, in place of the file's")
    check.add_argument(
        "--set", action="append", default=[], metavar="FIELD=VALUE", help="give a field to the members that lack it"
    )
    check.add_argument("--allow-incomplete", action="store_true", help="exit with 0 in place of 3")
    check.add_argument("--verbose", "-v", action="store_true", help="also show passes, quantities and assumptions")
    return parser
