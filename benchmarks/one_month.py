"""From saving one month to the new totals, against a first calculation: `python -m benchmarks.one_month`.

Both are timed through the API of a running demo, on the works' draft, until its result is stored. A first calculation
is the one after the server starts, with no file parsed yet. The draft is timed as it ships, with a daily monitor log,
and again with a made-up year of one-minute readings.
"""

import datetime
import shutil
import sqlite3
import subprocess
import tempfile
import time
from contextlib import closing
from pathlib import Path
from statistics import median

from tests.server import MANAGE, serving
from tests.stack import Remote

STARTS, SAVES = 3, 5
STATUS = """
SELECT run.status FROM calculations_run run JOIN reporting_report report ON report.run_id = run.id
WHERE report.period_start = '2026-07-01'
"""
# Gives the draft's monitor another log. The server is stopped meanwhile.
USE_LOG = """
from pathlib import Path
from django.core.files.base import ContentFile
from reporting.models import Report, User
from reporting.services import uploads
from reporting.services.reports import save_source
actor, report = User.objects.get(username="officer"), Report.objects.get(period_start="2026-07-01")
found = uploads.read_files(actor=actor, report=report, files=[ContentFile(Path({path!r}).read_bytes(), "minutes.csv")])
uploads.add_files(actor=actor, report=report, found=found)
inputs = dict(file="minutes.csv", time="Time", interval="1 min", mass=dict(ammonia=dict(column="NH3", unit="kg")))
save_source(actor=actor, source=report.sources.get(key="absorber-vent"), values=dict(inputs=inputs))
"""


def seconds_to_totals(api: Remote, folder: Path, report: str, tonnes: int) -> float:
    """Watch the database for the result, because asking the server many times a second would slow the server."""
    start = time.perf_counter()
    api.ok("PUT", f"{report}months/2026-12/", {"urea": f"{tonnes} t"})
    with closing(sqlite3.connect(next((folder / "data").glob("*.sqlite3")))) as database:
        while database.execute(STATUS).fetchall() != [("done",)]:
            time.sleep(0.005)
    return time.perf_counter() - start


def measure(name: str, folder: Path, token: str) -> None:
    parsed, first, later = folder / "data" / "uploads" / "parsed", list[float](), list[float]()
    for start in range(STARTS):
        shutil.rmtree(parsed, ignore_errors=True)
        with serving(folder) as server:
            api = Remote(server.url, token)
            report = f"reports/{api.ok('GET', 'reports/?period_start=2026-07-01')['results'][0]['id']}/"
            first.append(seconds_to_totals(api, folder, report, 21_000 + start))
            files = {path: path.stat().st_mtime_ns for path in parsed.rglob("*.parquet")}
            for save in range(SAVES):
                time.sleep(2)  # the projection of the last save is a job of its own
                later.append(seconds_to_totals(api, folder, report, 22_000 + 10 * start + save))
            if not files or files != {path: path.stat().st_mtime_ns for path in parsed.rglob("*.parquet")}:
                raise SystemExit("A file was parsed again.")
    one, whole = median(later), median(first)
    print(f"{name}: first {whole:.2f} s, one month {one:.2f} s, ratio {one / whole:.2f}. No file was parsed again.")


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        with serving(folder, "--demo") as server:
            token = subprocess.check_output([*MANAGE, "token", "officer"], env=server.env, text=True).strip()
        measure("As shipped", folder, token)
        start = datetime.datetime(2026, 7, 1)
        rows = (f"{start + datetime.timedelta(minutes=n):%Y-%m-%d %H:%M},0.0{20 + n % 9}\n" for n in range(525_600))
        (log := folder / "minutes.csv").write_text("".join(["Time,NH3\n", *rows]))
        subprocess.run([*MANAGE, "shell", "-v", "0", "-c", USE_LOG.format(path=str(log))], env=server.env, check=True)
        measure("With one-minute readings", folder, token)


if __name__ == "__main__":
    main()
