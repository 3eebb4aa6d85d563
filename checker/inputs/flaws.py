"""Text that stands in a cell for a value that cannot be used, and what to tell the user of each."""

import re

from checker.support.problems import InputError, quoted

UNCALCULATED = "<formula with no saved result>"
_RETYPE = "Format the cell as Text and type it again."
_FLAWS = [
    (re.compile(pattern, re.IGNORECASE | re.DOTALL), message, hint)
    for pattern, message, hint in (
        (f"({UNCALCULATED})", "The cell has a formula with no saved result.", "Open the file in Excel and save it."),
        (r"<struck through: (.*)>", "{} is struck through.", "Type the value that holds, or clear the cell."),
        (r"<date (.*)>", "Excel turned this into a date, {}.", _RETYPE),
        # What such a date becomes when the sheet is saved as CSV.
        (
            r"(\d{4}-\d\d-\d\d(?:[ T][\d:]+)?|\d\d?/\d\d?/\d{4}|\d\d?-(?:{months})|(?:{months})-\d\d?)".replace(
                "{months}", "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
            ),
            "Excel turned this into a date, {}.",
            _RETYPE,
        ),
        (r"(#[¡¿]?[a-z][a-z_/0 ]+[!?]|#n/[ad])", "The cell holds the error {}.", "Correct its formula."),
        (r"<error (.*)>", "The cell holds the error {}.", "Correct its formula."),
        (r"(#{3,})", "The cell was saved as {}, as its column was too narrow.", "Widen the column and save again."),
        (r"(<var[ií]\w+>)", "The cell says {}: its row stands for several members.", "Itemize every instance."),
    )
]


def struck(text: str) -> str:
    return f"<struck through: {text}>"


def date(text: str) -> str:
    return f"<date {text}>"


def error(code: str) -> str:
    """A code that its shape does not give away, such as Err:502, is marked as one."""
    return code if flaw_of(code) else f"<error {code}>"


def flaw_of(value: object) -> InputError | None:
    for pattern, message, hint in _FLAWS if isinstance(value, str) else ():
        if found := pattern.fullmatch(str(value).strip()):
            return InputError(message.format(quoted(found[1])), hint)
    return None
