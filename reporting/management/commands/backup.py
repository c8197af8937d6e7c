from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from reporting.backups.archive import back_up
from reporting.services.errors import Refused


class Command(BaseCommand):
    help = "Save the database and the uploads in one new file. The application may keep running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        try:
            faults = back_up(file)
        except (Refused, OSError) as error:
            raise CommandError(str(error)) from None
        if faults:
            raise CommandError("\n".join(["The backup is saved, but:", *faults]))
        self.stdout.write(f"Saved {file}. It holds password hashes and every report, so keep it private.")
