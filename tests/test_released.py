"""What each release stored still opens, and still verifies."""

import subprocess
from pathlib import Path

import pytest

from tests.server import MANAGE, environment

BACKUPS = sorted((Path(__file__).parent / "released").glob("*/backup.zip"))
OPEN_EVERYTHING = """
from django.test import Client
from django.urls import reverse
from calculations import runs
from reporting.models import Report, User, Version
from reporting.services.calculation import current_run

(client := Client(SERVER_NAME="localhost")).force_login(User.objects.get(username="officer"))
for report in Report.objects.filter(facility__organisation__memberships__user__username="officer"):
    paths = [report.get_absolute_url(), *(source.get_absolute_url() for source in report.sources.all())]
    for version in report.versions.all():
        paths += [version.get_absolute_url(), reverse("version-export", args=[version.pk, "pdf"])]
    if report.editable:
        runs.execute(current_run(report).pk)
        assert Report.objects.get(pk=report.pk).run.outcome.errors == []
    print(report.period, {client.get(path).status_code for path in paths})
"""


@pytest.mark.parametrize("backup", BACKUPS, ids=lambda path: path.parent.name)
def test_a_released_backup_restores_verifies_and_opens(backup, tmp_path):
    def manage(*arguments):
        done = subprocess.run([*MANAGE, *arguments], env=environment(tmp_path), capture_output=True, text=True)
        assert done.returncode == 0, f"{done.stderr}\nIf the engine's output was meant to change, raise __version__."
        return done.stdout

    assert "Every sealed version verifies" in manage("restore", backup)
    assert "The bundle verifies" in manage("verify", backup.with_name("bundle.zip"))
    opened = manage("shell", "--no-imports", "-c", OPEN_EVERYTHING).splitlines()
    assert opened == ["2026–27 {200}", "2025–26 {200}", "2024–25 {200}"]
