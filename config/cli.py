"""The `stackledger` command, which `manage.py` also runs."""

import gc
import importlib
import io
import os
import sys
from importlib.abc import MetaPathFinder

from calculations import __version__

# These start without Django, so they need no database and write nothing.
STANDALONE = {"estimate": "calculations.commands.estimate", "verify": "calculations.commands.verify"}
# Those commands keep nearly every object that they make, so Python's frequent search for garbage only costs time.
OBJECTS_BETWEEN_COLLECTIONS = 500_000

USAGE = """\
Usage: stackledger COMMAND [options]

  serve [--demo] [--port N]            run the application on this machine
  estimate FILE [--explain] [--json]   calculate an inventory document
  verify BUNDLE [--seal HASH]          check and recompute a submitted report
  token USERNAME [--read-only]         print a new API token
  import_factors FILE --user NAME      add or revise factors from a table
  backup FILE, restore FILE            save or bring back the database and the uploads
  unlock USERNAME [--forget-codes]     let a locked account sign in again
  createsuperuser                      create an administrator's account

Add --help to a command for its options. `stackledger help` lists Django's other commands.\
"""


class _WithoutPandas(MetaPathFinder):
    """Stops pyarrow from importing pandas, which is slow to load and is not used here."""

    def find_spec(self, fullname: str, path: object = None, target: object = None) -> None:
        if fullname == "pandas":
            raise ModuleNotFoundError(fullname)


def main() -> int:
    """Run the command that is named on the command line, and return its exit status."""
    command, *arguments = sys.argv[1:] or ["--help"]
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # for consoles that cannot show PM₁₀
    if command in ("--help", "-h", "--version"):
        print(__version__ if command == "--version" else USAGE)
        return 0
    if command in STANDALONE:
        sys.meta_path.insert(0, _WithoutPandas())
        gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
        try:
            return int(importlib.import_module(STANDALONE[command]).main(arguments))
        except BrokenPipeError:  # the reader, such as `head`, has seen enough
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        finally:
            gc.freeze()  # spares Python a last search as it exits

    from django.core.management import execute_from_command_line

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    execute_from_command_line(sys.argv)
    return 0
