"""The web application learns what a method takes from the method's own declarations."""

import re
from pathlib import Path
from typing import Literal

import pytest
from django.urls import reverse

from calculations.core.result import ENGINEERING
from calculations.equations.control import ControllableSource
from calculations.inputs import Mass, field
from calculations.method import Emission
from calculations.methods import all_methods
from reporting.documents import document_of
from reporting.models import ControlDevice
from reporting.services import amendments
from reporting.services.facilities import save_control_device, unit_named
from reporting.services.importing import import_document
from reporting.services.reports import save_source
from tests.api.client import Api, faults
from tests.conftest import EXAMPLE_4, add_source, fresh, kg, make_facility, make_report, open_checks
from tests.web.forms import fill, form_data
from tests.web.test_sector import accept

ROOT = Path(__file__).parents[2]
SULFUR = {"fuel": "1000 t", "element": "sulfur", "content": "1 %"}


class Weighed(ControllableSource):
    title = "Weighed dust"
    guidance = "Use it in a test. It needs a mass."
    technique = ENGINEERING

    method: Literal["weighed"] = "weighed"
    dust: Mass = field("Dust")

    def uncontrolled(self, working):
        yield Emission("pm10", working.given("Emission", self.dust, "kg"), working)


@pytest.fixture
def weighed(monkeypatch):
    monkeypatch.setitem(all_methods(), "weighed", Weighed)


def fit(cast, facility, substance="pm10"):
    unit = unit_named(actor=cast.officer, facility=facility, name="Mill")
    values = {"name": "Filter", "efficiency": {substance: "90 %"}}
    return unit, save_control_device(actor=cast.officer, device=ControlDevice(process_unit=unit), values=values)


def test_the_web_application_names_almost_no_method():
    keys = "|".join(map(re.escape, all_methods()))
    mention = re.compile(rf"""(?<!term )["'`]({keys})["'`]|calculations\.methods\.\w+|"file" in \S*model_fields""")
    files = [*(ROOT / "reporting").rglob("*.py"), *(ROOT / "templates").rglob("*.html")]
    found = [
        (path.name, match[0])
        for path in files
        if path.name != "demo.py" and "migrations" not in path.parts
        for match in mention.finditer(path.read_text(encoding="utf-8"))
    ]
    # A request for a site-specific factor is checked with the type of the input that it will become.
    # A flare is also a kind of control device.
    assert sorted(found) == [("facilities.py", '"flare"'), ("site_factors.py", "calculations.methods.emission_factor")]


@pytest.mark.parametrize("key", [key for key, m in all_methods().items() if not (m.needs_file() or m.facility_record)])
def test_a_new_sources_form_offers_devices_as_its_method_declares(officer, report, key):
    page, method = officer.get(reverse("source-new", args=[report.pk, key])), all_methods()[key]
    assert ('name="use_devices"' in page.text) == method.takes_devices
    assert ("use_devices" in form_data(page)) == method.applies_unit_devices


def test_a_new_method_gets_devices_in_the_form_the_checks_and_the_import(weighed, cast, officer, report):
    unit, _ = fit(cast, report.facility)
    typed = {"name": "Mill", "process_unit": unit.pk, "dust": "1000", "dust.unit": "kg"}
    assert fill(officer, reverse("source-new", args=[report.pk, "weighed"]), typed).status_code == 302
    assert kg(report, "pm10") == 100

    other = make_report(cast, make_facility(cast, "Another"))
    import_document(actor=cast.officer, report=other, data=document_of(fresh(report)))
    imported = other.sources.get()
    assert (kg(other, "pm10"), imported.use_devices, imported.inputs) == (100, True, {"dust": "1000 kg"})
    assert imported.process_unit.control_devices.get().name == "Filter"

    save_source(actor=cast.officer, source=report.sources.get(), values={"use_devices": False})
    assert kg(report, "pm10") == 1000
    assert "device-not-applied" in [check.finding.code for check in open_checks(report)]


def test_withdrawing_an_amendment_puts_back_the_device_of_a_new_method(weighed, cast, report):
    unit, device = fit(cast, report.facility)
    add_source(cast, report, {"dust": "1000 kg"}, method="weighed", process_unit=unit, use_devices=True)
    accept(cast, report)
    amendments.amend(actor=cast.certifier, report=fresh(report), reason="The filter was worn.")
    save_control_device(actor=cast.officer, device=fresh(device), values={"efficiency": {"pm10": "50 %"}})
    assert kg(report, "pm10") == 500
    amendments.withdraw(actor=cast.certifier, report=fresh(report))
    assert fresh(device).efficiency == {"pm10": "90 %"}


def test_the_api_applies_devices_by_default_only_where_the_method_does(cast, report):
    api, path = Api(cast.officer), f"reports/{report.pk}/sources/"
    unit, _ = fit(cast, report.facility, "so2")
    body = {"name": "Kiln", "destination": "air-point", "process_unit": str(unit.pk)}
    made = api.ok("post", path, {**body, "method": "fuel-analysis", "inputs": SULFUR})
    assert (made["use_devices"], kg(report, "so2")) == (False, 20_000)
    assert "device-not-applied" in [check.finding.code for check in open_checks(report)]
    api.ok("patch", f"{path}{made['id']}/", {"use_devices": True})
    assert kg(report, "so2") == 2000
    assert api.ok("post", path, {**body, "method": "emission-factor", "inputs": EXAMPLE_4})["use_devices"]
    zero = {"method": "declared", "inputs": {"emissions": {"co": "0 kg"}, "reason": "None."}, "use_devices": True}
    assert faults(api.post(path, {**body, **zero}))[0][0] == "use_devices"


def test_an_import_takes_the_default_only_where_that_changes_no_figure(weighed, cast, report):
    fit(cast, report.facility)
    dust = {"method": "weighed", "destination": "air-point", "dust": "1000 kg"}
    device = {"name": "Cyclone", "efficiency": {"pm10": "50 %"}}
    sources = [
        {"id": "on a fitted unit", "process_unit": "Mill", **dust},
        {"id": "on a bare unit", "process_unit": "Yard", **dust},
        {"id": "beside a device", "process_unit": "Dryer", **dust},
        {"id": "with a device", "process_unit": "Dryer", "control_devices": [device], **dust},
        {"id": "another method", "method": "fuel-analysis", "destination": "air-point", **SULFUR},
    ]
    import_document(actor=cast.officer, report=report, data={**document_of(report), "sources": sources})
    assert [source.key for source in report.sources.filter(use_devices=True)] == ["on a bare unit", "with a device"]
    assert kg(report, "pm10") == 3500
