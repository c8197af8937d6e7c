from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from reporting.backups.archive import restore
from reporting.services.errors import Refused


class Command(BaseCommand):
    help = "Fill a new installation from a backup, and verify every sealed version."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        try:
            faults = restore(file)
        except (Refused, OSError) as error:
            raise CommandError(str(error)) from None
        if faults:
            raise CommandError("\n".join(["The backup is restored, but:", *faults]))
        self.stdout.write(f"Restored {file}. Every sealed version verifies.")
