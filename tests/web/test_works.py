"""Tanks, weather and release points as records: in the forms, the API, next year's report and an amendment."""

import csv
import io
import re

import pytest
from django.urls import reverse

from reporting.documents import document_of
from reporting.models import ReleasePoint, Tank
from reporting.services import amendments, carrying
from reporting.services.importing import import_document
from reporting.services.release_points import save_release_point
from reporting.services.reports import save_report
from reporting.services.tanks import save_tank
from tests.api.client import Api, faults
from tests.conftest import add_source, fresh, kg, open_checks, signed_in, submit
from tests.engine.test_capture import DEVICES
from tests.engine.test_tanks import WEATHER, by_hand
from tests.web.forms import fill, form_data
from tests.web.test_sector import accept

SHELL = {"roof": "cone", "diameter": "10 m", "height": "8 m", "paint": "white-average"}
CONTENTS = {"liquid": "methanol", "throughput": "3000 kL", "liquid_height": "5 m"}
LOSS = pytest.approx(sum(by_hand()), rel=3e-4)
VENT = {"factors": "npi-urea/solution", "activity": "1 t/h", "hours": "1000 h", "substances": ["ammonia"]}
NORTH = {"height": "60 m", "diameter": "2 m", "temperature": "136.575 degC", "flow": "20 Nm3/s", "latitude": -23.5}


def add_tank(cast, facility):
    return save_tank(actor=cast.officer, tank=Tank(facility=facility), values={"name": "T1", "inputs": SHELL})


def add_point(cast, facility, name="North", inputs=NORTH):
    values = {"name": name, "inputs": inputs}
    return save_release_point(actor=cast.officer, point=ReleasePoint(facility=facility), values=values)


@pytest.fixture
def tank(cast, report):
    save_report(actor=cast.officer, report=report, values={"weather": WEATHER | {"wet_days": 90}})
    values = {"name": "Methanol", "method": "storage-tank", "destination": "air-fugitive"}
    return add_source(cast, report, CONTENTS | SHELL, **values).tank


def methanol(report):
    return kg(report, "methanol", "air-fugitive")


def test_one_form_enters_a_tank_and_the_weather_once(officer, report):
    url = reverse("source-new", args=[report.pk, "storage-tank"])
    typed = {"name": "T1", "liquid": "methanol", "throughput": "3000", "liquid_height": "5", "roof": "cone"}
    typed |= {"diameter": "10", "height": "8", "paint": "white-average"}
    refused = fill(officer, url, typed)
    assert re.search(r'id="site_weather.daily_max-notes".*?needs the mean daily maximum', refused.text, re.S)
    assert not Tank.objects.exists()

    typed |= {"site_weather.daily_max": "28", "site_weather.daily_min": "18", "site_weather.daily_sunshine": "20"}
    assert f"{sum(by_hand()):,.0f}"[:4] in fill(officer, url, typed, HTTP_HX_REQUEST="true").text
    assert fill(officer, url, typed).status_code == 302
    assert (methanol(report), fresh(report).inputs, Tank.objects.get().inputs) == (LOSS, {"weather": WEATHER}, SHELL)
    assert report.sources.get().inputs == CONTENTS

    again = form_data(officer.get(f"{url}?tank={Tank.objects.get().pk}"))
    assert (again["name"], {"diameter", "site_weather.daily_max"} & again.keys()) == (["T1"], set())


def test_a_change_to_the_tank_or_the_weather_reaches_the_draft(officer, report, tank):
    assert fill(officer, tank.get_absolute_url(), {"paint": "black-new"}).status_code == 302
    assert methanol(report) == pytest.approx(sum(by_hand(0.97)), rel=3e-4)
    assert "at least half" in fill(officer, tank.get_absolute_url(), {"roof": "dome", "dome_radius": "1"}).text
    assert fill(officer, reverse("report-weather", args=[report.pk]), {"weather.daily_max": "35"}).status_code == 302
    assert methanol(report) > 1.2 * sum(by_hand(0.97))
    assert "cannot be deleted" in officer.post(reverse("tank-delete", args=[tank.pk])).text


def test_next_year_keeps_the_tank_and_the_climate_and_asks_for_the_rest(cast, report, tank):
    following = carrying.copy_report(actor=cast.officer, report=report)
    assert (following.sources.get().tank, methanol(following)) == (tank, LOSS)
    assert {item.label for item in carrying.unconfirmed(following)} == {
        *("Wet days", "Throughput", "Mean height of the liquid"),
    }


def test_an_import_reuses_a_tank_and_never_rewrites_another_years(cast, report, tank):
    document = document_of(fresh(report))
    import_document(actor=cast.officer, report=report, data=document)
    document["sources"][0]["height"] = "9 m"
    import_document(actor=cast.officer, report=fresh(report), data=document)
    assert Tank.objects.get().inputs == SHELL | {"height": "9 m"}

    following = carrying.copy_report(actor=cast.officer, report=fresh(report))
    document = document_of(following)
    document["sources"][0]["height"] = "12 m"
    for _ in range(2):
        import_document(actor=cast.officer, report=fresh(following), data=document)
    assert [(each.name, each.inputs["height"]) for each in Tank.objects.all()] == [
        ("Methanol", "9 m"),
        ("Methanol (2)", "12 m"),
    ]


def test_an_amendment_shows_a_changed_tank_and_its_withdrawal_puts_the_tank_back(cast, report, tank):
    accept(cast, report)
    amendments.amend(actor=cast.certifier, report=fresh(report), reason="The tank was painted.")
    save_tank(actor=cast.officer, tank=fresh(tank), values={"inputs": SHELL | {"paint": "black-new"}})
    assert "record-changed" in [check.finding.code for check in open_checks(report)]
    assert amendments.withdraw(actor=cast.certifier, report=fresh(report)) == ["The tank “Methanol” is put back."]
    assert fresh(tank).inputs == SHELL


def test_a_tank_with_no_source_is_questioned(cast, report, source):
    add_tank(cast, report.facility)
    assert "tank-not-used" in [check.finding.code for check in open_checks(report)]


def test_the_api_takes_a_tank_by_its_id_or_by_its_description(cast, report):
    api, path = Api(cast.officer), f"reports/{report.pk}/sources/"
    api.ok("patch", f"reports/{report.pk}/", {"weather": WEATHER})
    body = {"facility": str(report.facility_id), "name": "T1", "inputs": SHELL}
    assert faults(api.post("tanks/", body | {"inputs": SHELL | {"liquid": "diesel"}}))[0][0] == "liquid"
    made = api.ok("post", "tanks/", body)
    source = {"name": "First", "method": "storage-tank", "destination": "air-fugitive"}
    api.ok("post", path, source | {"tank": made["id"], "inputs": CONTENTS})
    assert faults(api.post(path, source | {"tank": made["id"], "inputs": CONTENTS | SHELL}))[0][0] == "inputs.diameter"
    second = api.ok("post", path, source | {"name": "Second", "inputs": CONTENTS | SHELL})
    assert (second["inputs"], Tank.objects.get(pk=second["tank"]).name) == (CONTENTS, "Second")
    assert methanol(report) / 2 == LOSS


def test_a_lone_stack_needs_no_share_and_keeps_its_sources_when_it_is_renamed(cast, officer, report):
    source = add_source(cast, report, VENT)
    assert "released_at.row" not in form_data(officer.get(source.get_absolute_url()))
    assert fill(officer, reverse("release-point-new", args=[report.facility_id]), {"name": "North"}).status_code == 302
    assert fill(officer, source.get_absolute_url(), {"released_at.0.key": "north"}).status_code == 302
    point = ReleasePoint.objects.get()
    assert fill(officer, point.get_absolute_url(), {"name": "Stack 1"}).status_code == 302
    (release,) = Api(cast.officer).ok("get", f"reports/{report.pk}/releases/")["release_points"]
    assert (release["id"], release["kg"]) == ("north", 9230)
    assert "cannot be deleted" in officer.post(reverse("release-point-delete", args=[point.pk])).text


@pytest.fixture
def works(cast, report):
    add_point(cast, report.facility)
    add_point(cast, report.facility, "=South", {})
    add_point(cast, report.facility, "Creek", {"kind": "outfall"})
    shares = {"north": "75 %", "south": "25 %"}
    add_source(cast, report, VENT | {"capture": "80 %", "control_devices": DEVICES, "released_at": shares})
    add_source(cast, report, VENT | {"activity": "10 t", "hours": None}, name="Small vent")
    return report


def test_the_modellers_sheet_has_each_stack_and_what_has_no_stack(officer, works):
    content = b"".join(officer.get(reverse("report-export", args=[works.pk, "stacks"])).streaming_content)
    north, south, rest = csv.DictReader(io.StringIO(content.decode()))
    figures = {key: float(north[key]) for key in ("actual_flow_m3_s", "exit_velocity_m_s", "running_g_s", "latitude")}
    assert list(figures.values()) == pytest.approx([30, 30 / 3.14159265, 276.9 / 3600, -23.5], rel=1e-5)
    assert (south["stack_name"], south["height_m"], south["kg_in_period"]) == ("'=South", "", "92.3")
    assert (rest["stack_name"], rest["kg_in_period"], rest["running_g_s"]) == (
        "Point sources with no stack given",
        "92.3",
        "",
    )


def test_the_drawing_has_the_mass_on_each_path_for_officer_and_regulator(cast, officer, works):
    def masses(client, route, pk):
        page = client.get(reverse(route, args=[pk, "releases"]), {"substance": "ammonia"}).text
        return re.findall(r'class="mass"[^>]*>([^<]*)', page)

    paths = ["7,384 kg", "738.4 kg", "276.9 kg", "92.3 kg", "1,846 kg, not captured", "92.3 kg"]
    assert masses(officer, "report-analysis", works.pk) == [*paths, "276.9 kg", "92.3 kg", "1,846 kg", "92.3 kg"]
    assert masses(signed_in(cast.regulator), "version-analysis", submit(cast, works).pk)[:6] == paths


def test_downtime_is_entered_once_for_the_report(officer, works):
    typed = {"downtime.0.device": "Scrubber", "downtime.0.down": "100"}
    assert fill(officer, reverse("report-analysis", args=[works.pk, "releases"]), typed).status_code == 302
    assert kg(works, "ammonia") == pytest.approx(7384 * (1 - 0.9 * 0.9) * 0.5 + 92.3)
