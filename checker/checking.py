"""The one way through: sources are read, interpreted and checked."""

from collections.abc import Callable

from checker.engine.findings import Findings
from checker.engine.run import Run
from checker.inputs.members import Members
from checker.project import Options, Project
from checker.reading import Reader
from checker.support.problems import InputError


def run_checks(source: object, options: Options, progress: Callable[[int, int], None] | None = None) -> Findings:
    """`progress` is told how many of a source's members are done, and how many it has."""
    try:
        project = Project(options)
    except InputError as error:
        return Findings(problems=[error.problem])
    reader = Reader(project)
    try:
        runs = [_run(members, project, progress) for members in reader.read(source)]
    except InputError as error:
        # A fault in a rule pack: without its rules, no verdict would be the one that was asked for.
        return Findings(problems=[error.problem], files=[*project.files, *reader.files])
    return Findings(runs, reader.problems, reader.notes, [*project.files, *reader.files], project.policy)


def _run(members: Members, project: Project, progress: Callable[[int, int], None] | None) -> Run:
    if members.source.instances:
        from checker.instances import each_apart, governing_only

        notes = len(members.source.notes)
        if project.options.every_frame:
            members = project.interpret(each_apart(members))
        else:
            members = project.interpret(governing_only(Run(members, project.policy, progress), notes))
    return Run(members, project.policy, progress)
