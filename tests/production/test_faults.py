"""Faults in a stack that these tests start themselves."""

import json
import os
import signal
import sqlite3
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.request import Request, urlopen

import psycopg2
import pytest
from redis import Redis

from tests.server import MANAGE, serving
from tests.stack import PASSWORD, Remote, Stack, until, vent

CAST = f"""
from reporting.models import *
from reporting.services.tokens import create_token
user = User.objects.create_user("certifier", password={PASSWORD!r})
Membership.objects.create(organisation=Organisation.objects.create(name="Works"), user=user, role="certifier")
print(create_token(actor=user, name="Test"))
"""
SESSION = """
from django.test import Client
from reporting.models import User
(client := Client()).force_login(User.objects.get())
print(client.cookies["sessionid"].value)
"""
QUEUE_A_JOB = "from calculations.tasks import requeue_stale_runs; requeue_stale_runs.delay()"
KG_PER_T = 9.23
# Time is moved on in the database, so that no test waits two minutes for a silence to count.
LATER = (
    "UPDATE calculations_run SET touched_at = touched_at - interval '3 min', created_at = created_at - interval '3 min'"
)
# While a transaction holds this lock, a worker that has claimed a run cannot read its factors.
STALL = "LOCK TABLE factors_storedfactor IN ACCESS EXCLUSIVE MODE"


@pytest.fixture(scope="module")
def stack():
    with Stack(STACKLEDGER_API_RATE="100000/minute") as running:
        running.start("database", "broker", "migrate", "worker", "scheduler", "web")
        running.api = Remote(running.url, running.python(CAST))
        yield running


def ammonia(api, report):
    return pytest.approx(sum(total["kg"] for total in api.result(report)["totals"]))


def run_of(stack, report):
    query = (
        "SELECT r.status, attempts FROM calculations_run r JOIN reporting_report p ON p.run_id = r.id WHERE p.id = %s"
    )
    return stack.sql(query, report.split("/")[1])[0]


def stalled(stack, name):
    """A report whose job a worker has claimed, and the connection whose closing lets it go on."""
    stack.stop("worker")
    report = stack.api.new_report(name)
    stack.api.ok("POST", f"{report}sources/", vent(100))
    holder = psycopg2.connect(stack.env["DATABASE_URL"])
    holder.cursor().execute(STALL)
    stack.start("worker")
    until(lambda: run_of(stack, report) == ("running", 1))
    return report, holder


def test_a_job_whose_worker_is_killed_finishes_once(stack):
    report, holder = stalled(stack, "Killed")
    stack.stop("worker")
    holder.close()
    stack.sql(LATER)
    stack.start("worker")
    assert ammonia(stack.api, report) == 100 * KG_PER_T
    assert run_of(stack, report) == ("done", 2)


def test_a_job_that_always_stops_its_worker_gives_up_and_says_why(stack):
    report = stack.api.new_report("Hopeless")
    stack.api.result(report)
    stack.sql(
        "UPDATE calculations_run SET status = 'running', attempts = 3, result = NULL, operations = '', factors = '[]' "
        "WHERE id = (SELECT run_id FROM reporting_report WHERE id = %s)",
        report.split("/")[1],
    )
    stack.sql(LATER)
    until(lambda: run_of(stack, report) == ("failed", 3))
    assert "each of 3 attempts" in stack.api.ok("GET", f"{report}results/")["errors"][0]["message"]


def test_without_redis_saving_works_and_the_calculation_waits(stack):
    report = stack.api.new_report("No broker")
    stack.stop("broker")
    stack.api.ok("POST", f"{report}sources/", vent(200))
    assert stack.api.call("GET", "/readyz") == (
        503,
        {"status": "unavailable", "database": "ok", "broker": "unavailable"},
    )
    stack.sql(LATER)
    page = urlopen(Request(f"{stack.url}/{report}", headers={"Cookie": f"sessionid={stack.python(SESSION)}"}))
    assert b"The calculation is waiting" in page.read()
    stack.start("broker")
    assert ammonia(stack.api, report) == 200 * KG_PER_T
    logged = [json.loads(line) for line in (stack.folder / "web.log").read_text().splitlines()]
    assert any("could not be queued" in entry["message"] and entry["levelname"] == "WARNING" for entry in logged)


def test_a_worker_that_holds_a_waiting_job_outlives_redis(stack):
    """Both of its processes are busy, it holds one more job, and it is still asking for another."""
    stack.stop("scheduler")
    stack.stop("worker")
    (queue := Redis.from_url(stack.env["REDIS_URL"])).flushall()
    reports = [stack.api.new_report(f"Held {n}") for n in range(2)]
    for report in reports:
        stack.api.ok("POST", f"{report}sources/", vent(100))
    with closing(psycopg2.connect(stack.env["DATABASE_URL"])) as holder:
        holder.cursor().execute(STALL)
        stack.start("worker")
        until(lambda: all(run_of(stack, report) == ("running", 1) for report in reports))
        stack.python(QUEUE_A_JOB)
        until(lambda: not queue.llen("celery"))
        stack.stop("broker")
    stack.start("broker", "scheduler")
    reports.append(stack.api.new_report("After"))
    stack.api.ok("POST", f"{reports[-1]}sources/", vent(100))
    assert [ammonia(stack.api, report) for report in reports] == [100 * KG_PER_T] * 3


def test_flushing_redis_loses_nothing(stack):
    stack.stop("worker")
    report = stack.api.new_report("Flushed")
    stack.api.ok("POST", f"{report}sources/", vent(300))
    Redis.from_url(stack.env["REDIS_URL"]).flushall()
    stack.sql(LATER)
    stack.start("worker")
    assert ammonia(stack.api, report) == 300 * KG_PER_T


def test_it_recovers_by_itself_when_postgresql_crashes_during_a_job(stack):
    report, holder = stalled(stack, "Crashed")
    stack.stop("database")
    holder.close()
    assert (stack.ready(), stack.api.call("GET", "/healthz")[0]) == (503, 200)
    stack.start("database")
    stack.sql(LATER)
    assert ammonia(stack.api, report) == 100 * KG_PER_T


def test_concurrent_edits_and_submissions_end_in_one_state(stack):
    api, report = stack.api, stack.api.new_report("Busy")
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda n: api.ok("POST", f"{report}sources/", vent(n, f"Vent {n}")), range(1, 17)))
        assert ammonia(api, report) == 136 * KG_PER_T  # no older job's result stands
        api.explain(report)
        submissions = [pool.submit(api.submit, report) for _ in range(4)]
        late = pool.submit(api.call, "POST", f"{report}sources/", vent(1000, "Late"))
    statuses = sorted(submission.result() for submission in submissions)
    versions, saved = api.ok("GET", f"{report}versions/")["count"], late.result()[0] == 201
    assert statuses == [200] * versions + [409] * (4 - versions)
    assert versions == 1 or saved
    assert ammonia(api, report) == (136 + 1000 * saved) * KG_PER_T


def test_the_deployment_checks_are_clean_behind_https(stack):
    env = {**stack.env, "STACKLEDGER_URL": "https://reports.example.com"}
    subprocess.run([*MANAGE, "check", "--deploy", "--fail-level", "WARNING"], env=env, check=True)


def test_the_embedded_server_finishes_a_job_after_it_is_killed(tmp_path):
    def sql(statement):
        with closing(sqlite3.connect(tmp_path / "data" / "stackledger.sqlite3", timeout=30)) as database:
            return database.execute(statement).fetchall()

    with serving(tmp_path) as server:
        token = subprocess.check_output([*MANAGE, "shell", "-v0", "-c", CAST], env=server.env, text=True).strip()
        api = Remote(server.url, token)
        report = api.new_report("Large")
        api.result(report)
        sources = [vent(n) for n in range(1, 3001)]
        flat = [{"id": f"s{n}", **source.pop("inputs"), **source} for n, source in enumerate(sources)]
        api.ok("PUT", f"{report}document/", {**api.ok("GET", f"{report}document/"), "sources": flat})
        until(lambda: sql("SELECT status FROM calculations_run") == [("running",)], pause=0.002)
        os.kill(server.pid, signal.SIGKILL)
    assert sql("SELECT status, attempts FROM calculations_run") == [("running", 1)]
    with serving(tmp_path) as server:
        assert ammonia(Remote(server.url, token), report) == 3000 * 3001 / 2 * KG_PER_T
    assert sql("SELECT status, attempts FROM calculations_run") == [("done", 2)]
