"""A national scheme on a stack of its own: `python -m benchmarks.scale [FACILITIES]`. It takes about four minutes."""

import sys
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from statistics import median
from typing import Any

from benchmarks import scheme
from tests.stack import Stack, until, vent

USERS, LOAD_S, WINDOW_S = 50, 120, 20
COUNT_QUERIES = """
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
for path, cookie in {pages!r}:
    with CaptureQueriesContext(connection) as queries:
        Client().get(path, headers={{"Cookie": cookie, "Host": "localhost"}})
    print(len(queries))
"""
REVISE = """
from factors.models import StoredFactor
from factors.services import revise_factor
from reporting.models import User
factor = StoredFactor.objects.get(library="npi-urea", operation="solution", substance="ammonia", variant="uncontrolled")
factor.value = "9.5"
revise_factor(actor=User.objects.create_superuser("admin"), stored=factor, reason="A benchmark.")
"""


def seconds(work: Callable[[], Any], times: int = 1) -> float:
    found = []
    for _ in range(times):
        start = time.perf_counter()
        work()
        found.append(time.perf_counter() - start)
    return median(found)


def open_page(user: Any, path: str) -> None:
    if (status := user.call("GET", path, Cookie=user.cookie)[0]) != 200:
        raise SystemExit(f"{path} answered {status}.")


def pages(stack: Any, wanted: dict[str, tuple[Any, str]]) -> dict[str, tuple[float, str]]:
    counts = stack.python(COUNT_QUERIES.format(pages=[(path, user.cookie) for user, path in wanted.values()])).split()
    return {
        name: (seconds(partial(open_page, *page), 41), count)
        for (name, page), count in zip(wanted.items(), counts, strict=True)
    }


def calculated(stack: Any, report: str) -> bool:
    query = (
        "SELECT 1 FROM calculations_run r JOIN reporting_report p ON p.run_id = r.id WHERE p.id = %s AND "
        "r.status = 'done'"
    )
    return bool(stack.sql(query, report.split("/")[1]))


def large_report(stack: Any, officer: Any) -> None:
    took = {}
    for count in (200, 2000):
        scheme.fill(officer, report := officer.new_report(f"{count} sources"), count)
        officer.result(report)

        def edit(report: str = report) -> None:
            officer.ok("PATCH", report, {"production": {"urea": f"{time.time() % 1e6:.3f} t"}})
            until(lambda: calculated(stack, report), pause=0.02)

        took[count] = seconds(edit, 3), seconds(partial(open_page, officer, f"/{report}"), 3)
    print(f"2,000 sources: {took[2000][0] / took[200][0]:.1f} times 200's time, from saving to the result", end="")
    print(f" ({took[2000][0]:.1f} s). Its page takes {took[2000][1]:.1f} s.")


def revision(stack: Any, officer: Any) -> None:
    def done() -> int:
        return stack.sql("SELECT count(*) FROM reporting_recalculation WHERE done")[0][0]

    def rate() -> float:
        before = done()
        time.sleep(WINDOW_S)
        return (done() - before) / WINDOW_S

    def own_job() -> None:
        officer.ok("POST", f"{report}sources/", vent(1))
        until(lambda: calculated(stack, report), pause=0.02)

    report = officer.new_report("During a revision")
    quiet = seconds(own_job, 5)
    stack.python(REVISE)
    one = rate()
    waited = seconds(own_job, 5)
    stack.start("worker-2")
    until(lambda: "ready" in (stack.folder / "worker-2.log").read_text())
    two = rate()
    drafts = stack.sql("SELECT count(*) FROM reporting_recalculation")[0][0]
    print(
        f"Revision, at {done():,} of {drafts:,}: two workers are {two / one:.2f} times as fast as one ({one:.1f} "
        "a second)."
    )
    print(f"An officer's job took {waited:.2f} s meanwhile, and {quiet:.2f} s before.")
    stack.sql("DELETE FROM reporting_recalculation")


def load(stack: Any) -> None:
    users = scheme.accounts(stack, [f"certifier-{number}" for number in range(USERS)])
    end = time.monotonic() + LOAD_S

    def work(user: Any) -> tuple[list[int], list[tuple[str, str]], list[str]]:
        statuses, saved, submitted = [], [], []
        while time.monotonic() < end:
            report = user.new_report(f"Works {len(statuses)}")
            for number in range(1, 4):
                status, source = user.call("POST", f"{report}sources/", vent(number, f"Vent {number}"))
                statuses.append(status)
                saved += [(report, source["id"])] if status == 201 else []
            user.result(report)
            user.explain(report)
            statuses.append(user.submit(report))
            submitted += [report] if statuses[-1] == 200 else []
        return statuses, saved, submitted

    with ThreadPoolExecutor(USERS) as pool:
        statuses, saved, submitted = (
            [item for part in parts for item in part] for parts in zip(*pool.map(work, users), strict=True)
        )
    sources = stack.sql("SELECT count(*) FROM reporting_source WHERE id::text = ANY(%s)", [pk for _, pk in saved])[0][0]
    ids = [report.split("/")[1] for report in submitted]
    versions = stack.sql("SELECT count(*) FROM reporting_version WHERE report_id::text = ANY(%s)", ids)[0][0]
    print(
        f"{USERS} users for {LOAD_S} s: answers {dict(Counter(statuses))}. Any other request that fails stops the run."
    )
    print(f"Found {sources} of {len(saved)} saved sources, and {versions} of {len(submitted)} submitted versions.")


def main(facilities: int) -> None:
    with Stack(WORKER_CONCURRENCY="1", STACKLEDGER_API_RATE="100000/minute", STACKLEDGER_LOG_LEVEL="INFO") as stack:
        stack.start("database", "broker", "migrate", "worker", "scheduler", "web")
        officer, regulator = scheme.accounts(stack, ["certifier", "regulator"])
        reports = scheme.first_facility(officer, regulator)
        version = stack.sql("SELECT latest_version_id FROM reporting_report WHERE id = %s", reports[-2].split("/")[1])[
            0
        ][0]
        wanted = {
            "Queue": (regulator, "/review/"),
            "Review page": (regulator, f"/versions/{version}/"),
            "Draft's page": (officer, f"/{reports[-1]}"),
            "Sector inventory": (regulator, "/sector/"),
        }
        scheme.keep_pattern(stack)
        scheme.copy(stack, 2, 40)
        small = pages(stack, wanted)
        scheme.copy(stack, 41, facilities)
        size = stack.sql("SELECT pg_size_pretty(pg_database_size(current_database()))")[0][0]
        print(f"{facilities:,} facilities, {scheme.YEARS} years and {scheme.SOURCES} sources a report: {size}.")
        for name, (took, queries) in pages(stack, wanted).items():
            print(f"{name}: {took / small[name][0]:.2f} times its time with 40 ({took:.3f} s);", end=" ")
            print(f"{queries} queries against {small[name][1]}.")
        large_report(stack, officer)
        revision(stack, officer)
        load(stack)


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 4000)
