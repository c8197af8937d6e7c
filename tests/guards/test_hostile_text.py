"""What users type stays text wherever it is shown or exported."""

import copy
import csv
import io
import re
from collections import Counter
from html import unescape
from urllib.parse import urljoin, urlsplit

import openpyxl
import pytest
from django.core.files.base import ContentFile
from django.urls import resolve, reverse
from pypdf import PdfReader

from reporting.models import UnreportedPlant
from reporting.services import review, submission
from reporting.services.checks import explain
from reporting.services.evidence import attach
from reporting.services.importing import import_document
from reporting.services.unreported import save_plant
from tests.conftest import PASSWORD, fresh, make_facility, make_report, open_checks, signed_in, upload
from tests.engine.helpers import DEMO, EXAMPLES

MARKUP = "=1+1\"'><img src=x><script>#panic()$*"
BREAK = "\r\nBcc: x@example.com"


def hostile(place):
    return f"{MARKUP} {place}"


def hostile_document(file):
    data = copy.deepcopy(DEMO)
    sources = {source["id"]: source for source in data["sources"]}
    for number, source in enumerate(sources.values()):
        source.update(
            name=hostile(f"source {number}"), process_unit=hostile(f"unit {number}"), comment=hostile("remark") + BREAK
        )
    sources["prill-tower"]["test"] = hostile("test")
    sources["absorber-vent"].update(file=file, mass={"ammonia": {"column": hostile("heading"), "unit": "kg"}})
    sources["refrigeration-leaks"]["readings"][0]["component"] = hostile("tag")
    sources["ammonia-loading"]["streams"][0]["name"] = hostile("stream")
    sources["relief-valves"].update(approval=hostile("approval"), reason=hostile("reason"))
    data["downtime"][0].update(process_unit=sources["acid-tail-gas"]["process_unit"], reason=hostile("outage"))
    data["not_estimated"]["pah"] = hostile("gap") + BREAK
    data["limits"] = [{**data["limits"][0], "id": hostile("limit")}]
    data["control_studies"][0]["id"] = hostile("study")
    data["control_studies"][0]["options"][0]["id"] = hostile("option")
    return data


def hostile_log():
    rows = list(csv.reader((EXAMPLES / "demo-monitor.csv").read_text().splitlines()))
    rows[0], rows[1][2] = [hostile("title")], hostile("heading")
    output = io.StringIO()
    csv.writer(output).writerows([rows[0], [*rows[1], "Note"], *([*row, hostile("cell")] for row in rows[2:])])
    return output.getvalue()


@pytest.fixture
def draft(cast):
    report = make_report(cast, make_facility(cast, hostile("facility") + BREAK), 2026)
    log = upload(cast, report, hostile("log") + BREAK + ".csv", hostile_log())
    import_document(actor=cast.officer, report=report, data=hostile_document(log.name))
    for source in report.sources.all():
        attach(actor=cast.officer, source=source, file=ContentFile(MARKUP.encode(), hostile("file") + BREAK + ".html"))
    texts = {
        check.id: hostile("explanation") + BREAK for check in open_checks(report) if check.finding.level == "warning"
    }
    explain(actor=cast.officer, report=fresh(report), texts=texts)
    assert open_checks(report) == []
    return fresh(report)


def accept(cast, report):
    version = submission.submit(actor=cast.certifier, report=report, confirmed=True, password=PASSWORD)
    review.add_comment(actor=cast.regulator, version=version, text=hostile("comment"), source="relief-valves")
    review.add_private_note(actor=cast.regulator, version=version, text=hostile("note"))
    review.decide(actor=cast.regulator, version=version, accept=True, message=hostile("decision") + BREAK)
    values = {"name": hostile("plant"), "year": 2026, "production": "4 kt"}
    save_plant(actor=cast.regulator, plant=UnreportedPlant(jurisdiction="QLD"), values=values)
    return version


def crawl(user, *starts):
    """Follow links, and check each answer. Returns the text of the pages and of the downloads, by their routes."""
    client, waiting, seen, visits, texts = signed_in(user), list(starts), set(), Counter(), {}
    while waiting:
        url = waiting.pop(0)
        if url in seen or not url.startswith("/") or url.startswith(("/api/", "/static/", "/admin/")):
            continue
        seen.add(url)
        match = resolve(urlsplit(url).path)
        route = " ".join([match.url_name, *(match.kwargs[key] for key in ("part", "kind") if key in match.kwargs)])
        visits[route] += 1
        if visits[route] > (len(DEMO["sources"]) if route.endswith(("working", "source-edit")) else 1):
            continue
        response = client.get(url)
        assert response.status_code < 500, url
        if response["Content-Type"].startswith("text/html"):
            assert not re.search(r"<img src=x|<script>#panic|1\+1\"|'>&lt;img", response.text, re.IGNORECASE), url
            text = unescape(response.text)
            links = re.findall(r'<a [^>]*href="([^"#]+)', response.text)
            waiting += [urljoin(url, unescape(link)) for link in links]
        else:
            text = downloaded(response)
        texts[route] = texts.get(route, "") + text
    return texts


def downloaded(response):
    assert re.fullmatch(r'attachment; filename(="[^"<>\r\n]+"|\*=utf-8\'\'[\w%.~-]+)', response["Content-Disposition"])
    content, kind = response.getvalue(), response["Content-Type"]
    if kind == "application/pdf":
        return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages).split())
    if kind.endswith("sheet"):
        cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(content)) for row in sheet for cell in row]
        assert not [cell.value for cell in cells if cell.data_type == "f" or cell.hyperlink]
        return "\n".join(str(cell.value) for cell in cells)
    if kind.startswith("text/csv"):
        cells = [cell for row in csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")) for cell in row]
        assert not [cell for cell in cells if cell.lstrip().startswith(("=", "Bcc"))]
        return "\n".join(cells)
    assert kind in ("application/zip", "application/octet-stream")
    assert response["X-Content-Type-Options"] == "nosniff"
    return ""


def missing(texts, expected):
    """Text that never reached a page proves nothing about that page."""
    return [
        (route, place)
        for route, places in expected.items()
        for place in places.split()
        if hostile(place) not in texts.get(route, "").lower()
    ]


def test_a_drafts_pages_and_downloads(cast, draft):
    texts = crawl(cast.officer, "/", draft.get_absolute_url())
    expected = {
        "facility": "facility unit limit test",
        "report": "source",
        "report-working": "source stream tag heading",
        "report-checks": "explanation",
        "report-analysis limits": "limit",
        "report-analysis control-options": "study option",
        "report-analysis greenhouse": "source",
        "source-edit": "remark reason approval",
        "upload": "heading cell",
        "history": "source",
        "report-inputs": "source remark limit study tag heading",
    }
    assert missing(texts, expected) == []
    assert "<svg" in texts["report"] and "<svg" in texts["report-working"]
    assert {"upload-download", "attachment"} <= set(texts)


def test_the_regulators_pages_downloads_and_emails(cast, draft, mailoutbox):
    version = accept(cast, draft)
    texts = crawl(cast.regulator, version.get_absolute_url(), reverse("queue"), reverse("sector"))
    expected = {
        "version": "facility source explanation comment note decision",
        "version-analysis limits": "limit",
        "version-analysis control-options": "study option",
        "version-export pdf": "facility source explanation limit",
        "version-export workbook": "facility source explanation limit study",
        "sector": "facility plant",
        "sector-csv": "facility plant",
    }
    assert missing(texts, expected) == []
    assert "version-file" in texts

    assert len(mailoutbox) >= 3
    for email in mailoutbox:
        message = email.message()
        assert MARKUP in email.subject and not re.search("[\r\n]", email.subject)
        assert (message["Bcc"], message.get_content_type()) == (None, "text/plain")
