"""The words of every language in `languages/`, as one vocabulary."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

LANGUAGES = Path(__file__).with_name("languages")
_ACCENT = re.compile("[\u0300-\u036f]")


@cache
def words() -> dict[str, Any]:
    """Lists of one name are joined, English first."""
    import tomllib

    merged: dict[str, Any] = {}
    for path in sorted(LANGUAGES.glob("*.toml"), key=lambda path: (path.stem != "en", path.stem)):
        _merge(merged, tomllib.loads(path.read_text(encoding="utf-8")))
    return merged


def _merge(into: dict[str, Any], more: dict[str, Any]) -> None:
    for name, value in more.items():
        if isinstance(value, dict):
            _merge(into.setdefault(name, {}), value)
        else:
            into[name] = into[name] + value if name in into else value


def without_accents(text: str) -> str:
    return text if text.isascii() else _ACCENT.sub("", unicodedata.normalize("NFD", text))


@lru_cache(maxsize=4096)
def in_english(text: str) -> str:
    """With each phrase of a glossary replaced, and everything else as it was."""
    phrases, english = _glossary()
    return phrases.sub(lambda found: english[_letters(found[0])], without_accents(text))


@cache
def _glossary() -> tuple[re.Pattern[str], dict[str, str]]:
    foreign = {without_accents(phrase): name for name, listed in words()["glossary"].items() for phrase in listed}
    either = "|".join(r"[\s._]+".join(map(re.escape, p.split())) for p in sorted(foreign, key=len, reverse=True))
    pattern = re.compile(rf"(?<![^\W_])(?:{either})(?![^\W_])", re.IGNORECASE | re.ASCII)
    return pattern, {_letters(phrase): name for phrase, name in foreign.items()}


def _letters(phrase: str) -> str:
    return re.sub(r"[\s._]", "", phrase.lower())


def mentions(topic: str, text: str) -> bool:
    return bool(_pattern(topic).search(in_english(text.strip()[:1000])))


def found_in(topic: str, text: str) -> str | None:
    found = _pattern(topic).search(in_english(text.strip()[:1000]))
    return found[0] if found else None


def without(topic: str, english: str) -> str:
    return _pattern(topic).sub(" ", english)


@cache
def _pattern(topic: str) -> re.Pattern[str]:
    return re.compile("|".join(words()["patterns"][topic]), re.IGNORECASE)


def split_words(text: str) -> list[str]:
    """Lower-case words, with BottomBars taken as two and the sign of Mu- spelled out."""
    text = re.sub("['’′`]", "", unicodedata.normalize("NFKC", text[:200]))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).replace("&", " and ").replace("+ve", "+")
    text = re.sub(
        r"(?<!\w)-ve\b|(?<=\bmu)-(?!\w)|(?<=\bmu) -$|\(-\)|^-(?=m)", " minus ", text.lower().replace("−", "-")
    )
    return re.findall(r"[^\W_]+", text.replace("+", " plus "))


def english_words(text: str) -> list[str]:
    return split_words(in_english(text[:200]))


def key_of(text: str) -> str:
    return "".join(split_words(text))


@cache
def section_names() -> dict[str, str]:
    """Each phrase for a place along a member, with the section that it means."""
    return {phrase: name for name, phrases in words()["sections"].items() for phrase in phrases}
