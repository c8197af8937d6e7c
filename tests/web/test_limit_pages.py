"""A limit with an averaging time, from its form to the regulator's page and the exports."""

import io

import openpyxl
from django.urls import reverse
from pypdf import PdfReader

from reporting.services.bundles import verify_version
from tests.api.client import Api
from tests.conftest import add_source, signed_in, submit, upload
from tests.engine.test_limit_averages import MONITOR, log
from tests.web.forms import fill

NAME = '<b>A1</b> #read("/x")'


def test_an_exceedance_reaches_the_regulator_and_the_exports(cast, officer, facility, report):
    upload(cast, report, "log.csv", log(["50,9.1", "300,9.1", "50,9.1"], "Flow,NOx,O2"))
    inputs = {key: value for key, value in MONITOR.items() if key not in ("id", "method", "destination")}
    inputs["measured_oxygen"] = {"column": "O2"}
    source = add_source(cast, report, inputs, name="Stack", method="continuous-monitoring")
    typed = {"name": NAME, "source": source.key, "substance": "nox", "concentration": "100", "averaging": "1"}
    assert (
        fill(officer, reverse("limit-new", args=[facility.pk]), typed | {"reference_oxygen": "15"}).status_code == 302
    )
    assert "at 15 % oxygen, 1 h block average" in officer.get(facility.get_absolute_url()).text
    (limit,) = Api(cast.officer).ok("get", f"reports/{report.pk}/limits/")["limits"]
    assert limit["details"]["verdict"] == "Exceeded, and 8,757 h (99.97 %) of the running time was not checked"

    version, regulator = submit(cast, report), signed_in(cast.regulator)
    assert not verify_version(version).faults
    page = regulator.get(reverse("version-analysis", args=[version.pk, "limits"])).text
    assert "<td>2024-07-01 01:00</td>" in page
    assert "<b>A1" not in page

    def export(kind):
        return io.BytesIO(b"".join(regulator.get(reverse("version-export", args=[version.pk, kind])).streaming_content))

    assert "2024-07-01 01:00" in "".join(sheet.extract_text() for sheet in PdfReader(export("pdf")).pages[:3])
    rows = list(openpyxl.load_workbook(export("workbook"))["Exceedances and gaps"].values)
    assert rows[1][3:] == ("2024-07-01 01:00", "2024-07-01 02:00", "1 h", None, 150, "mg/Nm3", "50 (50 %)")
