"""Steps through a callout, and finds the words that the languages list under [callouts]."""

import re
from functools import cache

from checker.inputs.numerals import tidy
from checker.inputs.words import with_compass, without_accents, words

NEW_LINE = "¶"
_GAP = re.compile(f"[ {NEW_LINE}]*")
_NO_WORD = re.compile(r"$|[-@+;#,:.()]|\d+(?![\da-zA-Z°])")
_BETWEEN = re.compile(rf"[ .\-/'{NEW_LINE}]")


class Scanner:
    def __init__(self, text: str) -> None:
        lines = tidy(re.sub(r"\s*\n\s*", NEW_LINE, text.strip()))
        self.text, self.at = with_compass(without_accents(lines)).replace("''", '"'), 0

    @property
    def rest(self) -> str:
        return self.text[self.at :]

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.text, self._next())
        if found:
            self.at = found.end()
        return found

    def word(self, *wanted: str) -> str | None:
        """Takes the longest phrase here and gives its meaning, if that is one of those wanted or none is named."""
        start = self._next()
        # Plain callouts get by without the vocabulary, which takes a while to load.
        if _NO_WORD.match(self.text, start):
            return None
        pattern, meanings = _phrases(self.text[start].lower())
        found = pattern.match(self.text, start)
        if not found or (wanted and meanings[_key(found[0])] not in wanted):
            return None
        self.at = found.end()
        return meanings[_key(found[0])]

    def _next(self) -> int:
        gap = _GAP.match(self.text, self.at)
        return gap.end() if gap else self.at


@cache
def _phrases(initial: str) -> tuple[re.Pattern[str], dict[str, str]]:
    every = ((without_accents(p), meaning) for meaning, phrases in words()["callouts"].items() for p in phrases)
    listed = {phrase: meaning for phrase, meaning in every if phrase[0] == initial}
    patterns = []
    for phrase in sorted(listed, key=lambda phrase: -len(_key(phrase))):
        # "e w" is EW, E.W. and E/W. A letter before a digit, as in B1, is part of a name.
        is_letter = len(phrase) == 1 and phrase.isalpha() and listed[phrase] != "at"
        end = r"(?![a-z\d])" if is_letter else "(?![a-z])" if phrase[-1].isalpha() else ""
        patterns.append(f"{_BETWEEN.pattern}{{0,3}}".join(map(re.escape, phrase.split())) + end)
    pattern = re.compile(rf"(?:{'|'.join(patterns) or '(?!)'})(?:\.(?!\d))?", re.IGNORECASE | re.ASCII)
    return pattern, {_key(phrase): meaning for phrase, meaning in listed.items()}


def _key(phrase: str) -> str:
    return _BETWEEN.sub("", phrase.lower())
