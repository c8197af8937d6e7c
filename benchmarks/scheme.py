"""A made-up scheme in a running stack: one facility is entered through the API, and the database copies it."""

from typing import Any

from tests.stack import PASSWORD, Remote, vent

YEARS, SOURCES = 5, 30
OPERATIONS = ["solution", "drum-granulation", "fluidised-prilling-agricultural"]
ACCOUNTS = """
from django.contrib.auth.hashers import make_password
from django.test import Client
from reporting.models import *
from reporting.services.tokens import create_token
hashed = make_password({password!r})
for name in {names!r}:
    user = User.objects.create(username=name, password=hashed, jurisdiction="QLD" if name == "regulator" else "")
    if not user.jurisdiction:
        Membership.objects.create(organisation=Organisation.objects.create(name=name), user=user, role="certifier")
    (client := Client()).force_login(user)
    print(create_token(actor=user, name="Benchmark"), client.cookies["sessionid"].value)
"""
TABLES = ["organisation", "facility", "report", "source", "version", "decision", "acceptedfigures", "change"]


def accounts(stack: Any, names: list[str]) -> list[Any]:
    """Each has its API, and the cookie of a signed-in browser."""
    found = []
    for line in stack.python(ACCOUNTS.format(names=names, password=PASSWORD)).splitlines():
        found.append(remote := Remote(stack.url, line.split()[0]))
        remote.cookie = f"sessionid={line.split()[1]}"
    return found


def fill(api: Any, report: str, count: int, load: float = 1) -> None:
    sources = []
    for number in range(count):
        source = vent(load * (100 + number), f"Vent {number}")
        sources.append({"id": f"s{number}", **source.pop("inputs"), **source})
        sources[-1]["factors"] = f"npi-urea/{OPERATIONS[number % len(OPERATIONS)]}"
    document = {**api.ok("GET", f"{report}document/"), "production": {"urea": f"{load * 50_000} t"}, "sources": sources}
    api.ok("PUT", f"{report}document/", document)


def first_facility(officer: Any, regulator: Any) -> list[str]:
    """Three years are accepted, one waits for review, and one is a draft."""
    facility, reports = officer.ok("POST", "facilities/", {"name": "Works", "jurisdiction": "QLD"})["id"], []
    for age in range(YEARS)[::-1]:
        period = {"period_start": f"{2024 - age}-07-01", "period_end": f"{2025 - age}-06-30"}
        reports.append(report := f"reports/{officer.ok('POST', 'reports/', {'facility': facility, **period})['id']}/")
        fill(officer, report, SOURCES, 1 - age / 20)
        officer.result(report)
        if age:
            officer.explain(report)
            if (status := officer.submit(report)) != 200:
                raise SystemExit(f"The submission answered {status}.")
        if age > 1:
            regulator.ok("POST", f"{report}accept/", {"message": ""})
    return reports


def keep_pattern(stack: Any) -> None:
    for table in _tables():
        stack.sql(f"CREATE TABLE pattern_{table} AS SELECT * FROM {table}")


def copy(stack: Any, first: int, last: int) -> None:
    """Each copy has ids of its own. Its seals are not real ones, so it would not verify."""
    statements = []
    for table in _tables():
        query = (
            "SELECT column_name, data_type FROM information_schema.columns WHERE table_name = %s AND is_identity = 'NO'"
        )
        values = {
            f'"{name}"': f'md5("{name}"::text || n)::uuid' if kind == "uuid" else f'"{name}"'
            for name, kind in stack.sql(query, table)
        }
        values |= {'"seal"': "md5(seal || n)"} if '"seal"' in values else {}
        values |= {'"name"': "name || ' ' || n"} if table == "reporting_facility" else {}
        rows = f"FROM pattern_{table}, generate_series({first}, {last}) n"
        statements.append(f"INSERT INTO {table} ({', '.join(values)}) SELECT {', '.join(values.values())} {rows}")
    stack.sql("; ".join(["SET session_replication_role = replica", *statements]))  # no row-by-row checks of keys
    for settling in ("VACUUM ANALYZE", "CHECKPOINT"):  # or PostgreSQL does these while the pages are timed
        stack.sql(settling)


def _tables() -> list[str]:
    return ["calculations_run", *(f"reporting_{name}" for name in TABLES)]
