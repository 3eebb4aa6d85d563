import sys
from pathlib import Path

# Python puts the working folder first, where a user may have a checker.py or a numpy.py of their own.
if sys.path[0] == str(Path.cwd()) != str(Path(__file__).parent.parent):
    del sys.path[0]

from checker.cli.main import start

sys.exit(start())
