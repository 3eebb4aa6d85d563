"""Access to `words.toml`."""

import re
import tomllib
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any


@cache
def words() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("words.toml").read_text(encoding="utf-8"))


def mentions(topic: str, text: str) -> bool:
    return bool(re.search(words()[topic], text.strip(), re.IGNORECASE))


def split_words(text: str) -> list[str]:
    """Lower-case words, with BottomBars taken as two and the sign of Mu- spelled out."""
    text = re.sub("['’′`]", "", unicodedata.normalize("NFKC", text[:200]))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).replace("&", " and ").replace("+ve", "+")
    text = re.sub(
        r"(?<!\w)-ve\b|(?<=\bmu)-(?!\w)|(?<=\bmu) -$|\(-\)|^-(?=m)", " minus ", text.lower().replace("−", "-")
    )
    return re.findall(r"[^\W_]+", text.replace("+", " plus "))


def key_of(text: str) -> str:
    return "".join(split_words(text))


@cache
def section_names() -> dict[str, str]:
    """Each phrase for a place along a member, with the section that it means."""
    return {phrase: name for name, phrases in words()["sections"].items() for phrase in phrases}
