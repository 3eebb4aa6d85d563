"""acicheck: checks reinforced concrete members against ACI 318.

The names below are the public interface. The submodules are not, and may change in any release.
"""

from typing import TYPE_CHECKING, Any

from checker.version import __version__

if TYPE_CHECKING:
    from checker.api import Report, check

__all__ = ["Report", "__version__", "check"]


def __getattr__(name: str) -> Any:
    # Loaded on use, so that the command can answer --help, and catch Ctrl-C, before NumPy is imported.
    if name not in __all__:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    from checker import api

    return getattr(api, name)
