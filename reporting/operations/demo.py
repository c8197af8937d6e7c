"""The demo: a made-up works with three years of reports, some peers, and an account for each role."""

import re
import secrets
from typing import Any

from django.conf import settings
from django.core.files.base import ContentFile
from django.db import transaction
from django.utils import timezone

from calculations.document.reading import read_document
from calculations.jobs import runs
from factors.units import Quantity, parse_quantity
from reporting.documents import document_header
from reporting.guidance.suggestions import without_estimate
from reporting.models import (
    ControlDevice,
    Facility,
    Membership,
    Organisation,
    Report,
    Role,
    UnreportedPlant,
    User,
    Version,
)
from reporting.operations.demo_history import add_history
from reporting.operations.demo_months import add_months, taking_months
from reporting.services import carrying, projections, review, submission, uploads
from reporting.services.calculation import current_run, preview_document
from reporting.services.checks import explain
from reporting.services.emails import muted
from reporting.services.errors import Refused
from reporting.services.evidence import attach
from reporting.services.facilities import save_facility
from reporting.services.importing import import_document
from reporting.services.plant_templates import start_facility
from reporting.services.reports import save_report
from reporting.services.site_factors import request_site_factor
from reporting.services.unreported import save_plant

ACCOUNTS = {
    "officer": "prepares the reports of the demo works",
    "certifier": "also submits them, and manages members",
    "regulator": "reviews Queensland's reports",
    "admin": "edits factors and accounts at /admin/",
    "other-officer": "belongs to a second organisation",
    "other-certifier": "submits that organisation's reports",
}
# The plants beside the works in the sector inventory: tonnes of urea, GJ of gas a tonne, and how they form solids.
PEERS = [
    (310_000, 3.4, "drum-granulation"),
    (120_000, 5.1, "fluidised-prilling-agricultural"),
    (64_000, 6.2, "fluidised-prilling-feed"),
]
DEVICE_KINDS = {
    **dict.fromkeys(["Overhead scrubber", "Venturi scrubber"], "wet-scrubber"),
    **{"SCR": "scr", "Mist filter": "wetted-fibre-filter", "Bag filter": "fabric-filter"},
    **{"Vapour recovery": "vapour-recovery", "Water cart": "watering"},
}
# The inputs that were a little smaller a year earlier.
AMOUNTS = (
    *("urea", "nitric-acid", "ammonium-nitrate", "activity", "amount", "volume", "hours", "fuel", "energy"),
    *("feed_gas", "bought", "throughput", "gas", "carried", "distance"),
)
MONITOR_LOG, LOG_YEAR = "demo-monitor.csv", 2026
EXPLANATIONS = {
    "double-count": "The balance covers the loading bay, and the survey covers the refrigeration loop.",
    "expected-substance-missing": "These are below their thresholds, and come only from oil firing, which we "
    "do not use.",
    "no-factor-data": "The gas is desulfurised, and the reformer is to be tested for fine dust next year.",
    "limit-exceeded": "One sample followed a wash-down. The regulator was told at the time.",
    "large-change": "The plant was down for a turnaround for seven weeks last year.",
}


@transaction.atomic
def load_demo(password: str | None) -> dict[str, str]:
    """Load the demo unless it is there already, and return each account's new password."""
    passwords = {name: password or secrets.token_urlsafe(9) for name in ACCOUNTS}
    if Organisation.objects.filter(made_up=True).exists():
        for user in User.objects.filter(username__in=ACCOUNTS):
            if not (password and user.check_password(password)):
                user.set_password(passwords[user.username])
                user.save(update_fields=["password"])
    elif User.objects.exists():
        raise Refused("This database has real accounts. Set STACKLEDGER_DATA_DIR to another folder for the demo.")
    else:
        with muted():
            _Demo(passwords).create()
    return passwords


class _Demo:
    def __init__(self, passwords: dict[str, str]) -> None:
        self.passwords = passwords
        self.users = {
            name: User.objects.create_user(
                name,
                f"{name}@example.com",
                password,
                is_staff=name == "admin",
                is_superuser=name == "admin",
                jurisdiction="QLD" if name == "regulator" else "",
            )
            for name, password in passwords.items()
        }
        self.officer = self.users["officer"]

    def create(self) -> None:
        self._works(self._organisation("Demo Fertilisers", {"officer": Role.OFFICER, "certifier": Role.CERTIFIER}))
        officer, other = (
            self.users["other-officer"],
            self._organisation("Other Chemicals", {"other-officer": Role.OFFICER, "other-certifier": Role.CERTIFIER}),
        )
        values = {"name": "Other granulation plant (made up)", "jurisdiction": "QLD"}
        report = start_facility(actor=officer, organisation=other, values=values, year=2026, plant="granulation")
        save_report(actor=officer, report=report, values={"production": {"urea": "90000 t"}})
        for number, (tonnes, gj_per_t, operation) in enumerate(PEERS, start=1):
            values = {"name": f"Peer urea plant {number} (made up)", "jurisdiction": "QLD"}
            facility = save_facility(actor=officer, facility=Facility(organisation=other), values=values)
            for year, load in ((2024, 0.9), (2025, 1)):
                self._peer_year(facility, year, _peer(round(tonnes * load), gj_per_t, operation))
        plant = {"name": "Silent urea plant (made up)", "year": 2025, "production": "75000 t", "basis": "Made up."}
        save_plant(actor=self.users["regulator"], plant=UnreportedPlant(jurisdiction="QLD"), values=plant)

    def _peer_year(self, facility: Facility, year: int, sections: dict[str, Any]) -> None:
        officer, (start, end) = self.users["other-officer"], facility.year_ending(year)
        period = {"period_start": start, "period_end": end}
        report = save_report(actor=officer, report=Report(facility=facility), values=period)
        document = {**document_header(report), **sections}
        missing = without_estimate(preview_document(report, document))
        document["not_estimated"] = dict.fromkeys(
            missing, "Made up: the plant has no factor or test for this substance."
        )
        import_document(actor=officer, report=report, data=document)
        review.decide(actor=self.users["regulator"], version=self._certify(report, "other-"), accept=True)

    def _organisation(self, name: str, roles: dict[str, Role]) -> Organisation:
        organisation: Organisation = Organisation.objects.create(name=f"{name} (made up)", made_up=True)
        for account, role in roles.items():
            Membership.objects.create(organisation=organisation, user=self.users[account], role=role)
        return organisation

    def _works(self, organisation: Organisation) -> None:
        document = read_document((settings.ASSETS_DIR / "examples" / "demo-works.yaml").read_bytes())
        facility = save_facility(
            actor=self.officer, facility=Facility(organisation=organisation), values=document["facility"]
        )
        accepted = self._submit(facility, _year_before(document))
        review.decide(actor=self.users["regulator"], version=accepted, accept=True)
        add_history(self.officer, self.users["regulator"], accepted)
        for device in ControlDevice.objects.filter(process_unit__facility=facility):
            ControlDevice.objects.filter(pk=device.pk).update(kind=DEVICE_KINDS.get(device.name, "other"))
        waiting = self._submit(facility, document, by_month=True)
        draft = carrying.copy_report(actor=self.officer, report=waiting.report)
        add_months(self.officer, draft)
        self._upload_log(draft, days=153)
        self._project(draft)
        factor = {
            "stack_test": facility.stack_tests.last(),
            "substance": "ammonia",
            "applies_to": "scrubbed prill towers",
            "justification": "Made up: three runs at normal load, on the tower that a second one will copy.",
        }
        request_site_factor(actor=self.officer, facility=facility, values=factor)

    def _project(self, draft: Report) -> None:
        """Give the draft's alerts now, while email is muted, so that a first start prints none."""
        draft.refresh_from_db()
        run = current_run(draft)
        runs.execute(run.pk)
        projections.project_run(run.pk)
        projections.warn_of_overdue_months(timezone.localdate())

    def _upload_log(self, report: Report, days: int) -> None:
        lines = (settings.ASSETS_DIR / "examples" / MONITOR_LOG).read_text(encoding="utf-8").splitlines()[: 2 + days]
        years = report.period_end.year - LOG_YEAR
        log = re.sub(r"(?m)^\d{4}", lambda year: str(int(year[0]) + years), "\n".join(lines))
        found = uploads.read_files(actor=self.officer, report=report, files=[ContentFile(log.encode(), MONITOR_LOG)])
        uploads.add_files(actor=self.officer, report=report, found=found)

    def _submit(self, facility: Facility, document: dict[str, Any], *, by_month: bool = False) -> Version:
        start, end = facility.year_ending(int(document["period"]["end"][:4]))
        period = {"period_start": start, "period_end": end}
        report = save_report(actor=self.officer, report=Report(facility=facility), values=period)
        self._upload_log(report, days=366)
        if by_month:
            add_months(self.officer, report)
            document = taking_months(document, report)
        import_document(actor=self.officer, report=report, data=document)
        for key, name in (("relief-valves", "approval.txt"), ("prill-tower", "test-report.txt")):
            file = ContentFile(f"A made-up stand-in for the {key}'s {name.removesuffix('.txt')}.\n".encode(), name)
            attach(actor=self.officer, source=report.sources.get(key=key), file=file)
        return self._certify(report)

    def _certify(self, report: Report, prefix: str = "") -> Version:
        """`prefix` starts the names of the organisation's two accounts."""
        report.refresh_from_db()
        runs.execute(current_run(report).pk)  # no worker runs yet
        report.refresh_from_db()
        texts = {
            check.id: f"Made up: {EXPLANATIONS.get(check.finding.code, 'Checked against the plant records.')}"
            for check in submission.draft_of(report).checks
            if check.takes_explanation
        }
        explain(actor=self.users[f"{prefix}officer"], report=report, texts=texts)
        name = f"{prefix}certifier"
        return submission.submit(actor=self.users[name], report=report, confirmed=True, password=self.passwords[name])


def _peer(tonnes: int, gj_per_t: float, operation: str) -> dict[str, Any]:
    fuel = {"fuel": "natural-gas", "library": "ipcc-1996", "energy": f"{tonnes * gj_per_t:.0f} GJ", "heat_basis": "net"}
    sources = [
        {"id": "synthesis", "method": "emission-factor", "factors": "npi-urea/solution", "activity_from": "urea"},
        {"id": "solids", "method": "emission-factor", "factors": f"npi-urea/{operation}", "activity_from": "urea"},
        {"id": "boiler", "method": "combustion", "burned_in": "package-boiler", **fuel},
    ]
    return {"production": {"urea": f"{tonnes} t"}, "sources": [{**s, "destination": "air-point"} for s in sources]}


def _year_before(document: dict[str, Any]) -> dict[str, Any]:
    """The same works a year earlier: a little less of everything, much less venting, and no spill."""

    def earlier(value: Any, key: str = "") -> Any:
        if isinstance(value, dict):
            return (
                value
                if key in ("equipment", "variants")
                else {name: earlier(item, name) for name, item in value.items()}
            )
        if isinstance(value, list):
            return [earlier(item, key) for item in value]
        if key in ("start", "end", "date"):
            return f"{int(value[:4]) - 1}{value[4:]}"
        if key in AMOUNTS and value[0].isdigit():
            quantity = parse_quantity(value)
            return Quantity(round(quantity.value * 0.94, 1), quantity.unit).written
        return value.replace("2025", "2024") if key == "test" else value

    before = earlier(document)
    before["production"]["ammonia"] = "168000 t"
    before["sources"] = [source for source in before["sources"] if source["method"] != "spill"]
    next(source for source in before["sources"] if source["id"] == "co2-regenerator")["activity"] = "29000 t"
    return before
