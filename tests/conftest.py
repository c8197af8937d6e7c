import datetime
import fcntl
import os
import shutil
from types import SimpleNamespace

import pytest
from django.core.files.base import ContentFile
from django.db import transaction
from django.test import Client
from hypothesis import settings

from reporting.models import Facility, Membership, Organisation, Report, Source, User
from reporting.services import submission, uploads
from reporting.services.checks import explain
from reporting.services.facilities import save_facility
from reporting.services.importing import import_document
from reporting.services.reports import save_report, save_source
from tests.engine.helpers import DEMO, EXAMPLES
from tests.server import serving

settings.register_profile("quick", max_examples=60, derandomize=True, deadline=None, database=None)
settings.load_profile("quick")

# What `make test` leaves to `make test-all`: folders, files and single tests. Every other test is in the quick tier.
SLOW_TESTS = (
    # A browser or a live server
    "tests/browser/",
    "tests/production/",
    "tests/api/test_live.py",
    "tests/test_serve.py",
    # The product's commands, each in a new process
    "tests/guards/test_bombs.py",
    "tests/test_adding_a_method.py",
    "tests/test_doc_examples.py::test_each_command",
    "tests/test_released.py",
    # Fuzzing, and crawls of every page
    "tests/engine/test_document_reader.py::test_yaml_and_json_read_back",
    "tests/engine/test_engine.py::test_any_one_bad_value",
    "tests/guards/test_fuzzing.py",
    "tests/guards/test_hostile_text.py",
    "tests/web/test_inputs_workbook.py::test_any_text_and_figure",
    "tests/web/test_links.py",
)

PASSWORD = "a test password"
EXAMPLE_4 = {
    "factors": "npi-urea/fluidised-prilling-agricultural",
    "activity": "50 t/h",
    "hours": "1500 h",
    "control_efficiency": {"ammonia": "25 %"},
}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.nodeid.startswith(SLOW_TESTS):
            item.add_marker("slow")
        uses = {"db", "transactional_db"} & set(getattr(item, "fixturenames", ())) or item.get_closest_marker(
            "django_db"
        )
        if uses and not item.get_closest_marker("once"):
            item.add_marker("uses_database")


@pytest.fixture(scope="session")
def demo_copy(tmp_path_factory):
    """Makes a folder for a server, with the demo in it already. Loading the demo takes longer than most tests."""
    own = tmp_path_factory.getbasetemp()
    original = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "demo"
    with original.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # the first of the test processes loads it for all
        if not original.exists():
            with serving(loading := tmp_path_factory.mktemp("loading"), "--demo"):
                pass
            loading.rename(original)
    return lambda: shutil.copytree(original, tmp_path_factory.mktemp("server"), dirs_exist_ok=True)


@pytest.fixture
def commits(monkeypatch):
    """Inside a test's transaction nothing commits, so run the hooks when the outermost service's block ends."""
    leave = transaction.Atomic.__exit__
    connection = transaction.get_connection()

    def leave_and_run_hooks(self, *exception):
        leave(self, *exception)
        if all(block._from_testcase for block in connection.atomic_blocks):
            while connection.run_on_commit:
                connection.run_on_commit.pop(0)[1]()

    monkeypatch.setattr(transaction.Atomic, "__exit__", leave_and_run_hooks)


def make_cast():
    def user(name, organisation=None, role="officer", **fields):
        account = User.objects.create_user(name, f"{name}@example.com", PASSWORD, **fields)
        if organisation:
            Membership.objects.create(organisation=organisation, user=account, role=role)
        return account

    organisation, other = Organisation.objects.create(name="Works Ltd"), Organisation.objects.create(name="Other Ltd")
    return SimpleNamespace(
        organisation=organisation,
        other=other,
        officer=user("officer", organisation),
        certifier=user("certifier", organisation, "certifier"),
        outsider=user("outsider", other, "certifier"),
        regulator=user("regulator", jurisdiction="QLD"),
        far_regulator=user("far-regulator", jurisdiction="WA"),
        admin=user("admin", is_staff=True, is_superuser=True),
    )


@pytest.fixture
def cast(db, commits):
    return make_cast()


def make_facility(cast, name="The works"):
    values = {"name": name, "jurisdiction": "QLD"}
    return save_facility(actor=cast.officer, facility=Facility(organisation=cast.organisation), values=values)


def make_report(cast, facility, year=2025):
    period = {"period_start": datetime.date(year - 1, 7, 1), "period_end": datetime.date(year, 6, 30)}
    return save_report(actor=cast.officer, report=Report(facility=facility), values=period)


def add_source(cast, report, inputs=None, **values):
    values = {"name": "Prill tower", "method": "emission-factor", "destination": "air-point", **values}
    return save_source(
        actor=cast.officer,
        source=Source(report=report),
        values={**values, "inputs": EXAMPLE_4 if inputs is None else inputs},
    )


def upload(cast, report, name, content):
    file = ContentFile(content.encode() if isinstance(content, str) else content, name)
    found = uploads.read_files(actor=cast.officer, report=report, files=[file])
    return uploads.add_files(actor=cast.officer, report=report, found=found)[0]


def import_demo(cast, report):
    upload(cast, report, "demo-monitor.csv", (EXAMPLES / "demo-monitor.csv").read_bytes())
    import_document(actor=cast.officer, report=report, data=DEMO)


def kg(report, substance, destination="air-point"):
    """A total of a report's latest run, or None."""
    run = Report.objects.get(pk=report.pk).run
    assert run.status == "done"
    return next((t.kg for t in run.outcome.totals if (t.substance, t.destination) == (substance, destination)), None)


def signed_in(user):
    client = Client()
    client.force_login(user)
    return client


@pytest.fixture
def facility(cast):
    return make_facility(cast)


@pytest.fixture
def report(cast, facility):
    return make_report(cast, facility)


@pytest.fixture
def source(cast, report):
    return add_source(cast, report)


@pytest.fixture
def officer(cast):
    return signed_in(cast.officer)


def fresh(record):
    return type(record).objects.get(pk=record.pk)


def open_checks(report):
    return submission.draft_of(fresh(report)).blocking


def explain_all(cast, report):
    texts = {check.id: "Checked." for check in open_checks(report) if check.finding.level == "warning"}
    explain(actor=cast.officer, report=fresh(report), texts=texts)


def submit(cast, report):
    """Explain the warnings and submit. Returns the version."""
    explain_all(cast, report)
    return submission.submit(actor=cast.certifier, report=fresh(report), confirmed=True, password=PASSWORD)


@pytest.fixture
def version(cast, report, source):
    return submit(cast, report)
