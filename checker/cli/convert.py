"""acicheck convert"""

import argparse
import sys

from checker.cli.check import findings_for, require_one_code
from checker.cli.output import opened
from checker.reports import text
from checker.reports.design_file import records, write_design
from checker.reports.terminal import line, print_lines
from checker.support.phrases import plural


def run(arguments: argparse.Namespace) -> int:
    findings = findings_for(arguments, arguments.paths)
    require_one_code(findings)
    count, written = findings.counts()["members"], []
    if count:
        with opened(arguments.output, findings.files, "utf-8") as stream:
            write_design(findings.codes[0], records(findings), stream, in_ascii=not arguments.output)
        written = [line(f"Wrote {plural(count, 'member')} to {arguments.output}")] if arguments.output else []
    print_lines([*text.remark_lines(findings), *written], sys.stderr)
    return 2 if findings.errors else 0
