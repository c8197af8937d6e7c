"""Each kind of page in the demo, found by following links, at desktop and phone width.

Set SCREENSHOTS to a folder to keep a picture of each.
"""

import os
import re
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import resolve
from playwright.sync_api import expect

from tests.pages import DOWNLOADS, NOT_PAGES
from tests.server import DEMO_PASSWORD
from tests.web.test_permissions import TABLE

WIDTHS = {"desktop": 1280, "phone": 360}
RULES = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    "resultTypes": ["violations"],
}
# How a chemist would not print them. Keys in documents, and the columns of users' files, are written so.
PLAIN_FORMULAS = r"\b(?:PM ?10|PM ?2\.5|NH3|CO2|SO2|CH4|N2O|[NS]?m3|deg[CF])\b"
PROSE = """() => {
    const main = document.querySelector("main").cloneNode(true);
    main.querySelectorAll(".sheet, .differences, code, option, textarea, template").forEach((part) => part.remove());
    return main.textContent;
}"""
# Each of a report's three states has pages of its own, as each method and analysis has.
VARIES_BY_RECORD = {"report", "report-versions", "report-files", "version"}


class Tour:
    def __init__(self):
        self.seen, self.faults = set(), []

    def inspect(self, page, name):
        expect(page.locator("[hx-trigger^=every], [hx-trigger=load], #preview:empty")).to_have_count(0)
        for device, width in WIDTHS.items():
            page.set_viewport_size({"width": width, "height": 800})
            if folder := os.environ.get("SCREENSHOTS"):
                page.screenshot(path=Path(folder) / f"{device}-{name}.png", full_page=True)
        page.evaluate("document.querySelectorAll('main details').forEach((fold) => { fold.open = true; })")
        for device, width in WIDTHS.items():
            page.set_viewport_size({"width": width, "height": 800})
            if page.evaluate("document.documentElement.scrollWidth") > width:
                self.faults.append(f"{name} is wider than a {device}")
            for fault in Axe().run(page, options=RULES).response["violations"]:
                node = fault["nodes"][0]
                self.faults.append(f"{name}, {device}: {fault['id']} at {node['html'][:200]} {node['failureSummary']}")

    def follow(self, page):
        """Open one page of each kind that links lead to from here."""
        waiting = [page.url]
        while waiting:
            url = urlsplit(waiting.pop(0))
            route = resolve(url.path)
            parts = [route.view_name, *(route.kwargs.get(key) for key in ("method", "part"))]
            which = str(route.kwargs.get("pk"))[:4] if route.view_name in VARIES_BY_RECORD else None
            name = "-".join(filter(None, [*parts, which]))
            if route.view_name in DOWNLOADS or route.namespace or name in self.seen or name == "api-docs":
                continue
            self.seen |= {name, route.view_name}
            assert page.goto(url.geturl()).status == 200
            self.inspect(page, name)
            if name != "substances" and (plain := re.findall(f".{{,30}}{PLAIN_FORMULAS}", page.evaluate(PROSE))):
                self.faults.append(f"{name} prints {plain[:5]}")
            waiting += page.eval_on_selector_all("a[href]:not(svg a)", "links => links.map((link) => link.href)")

    def visit(self, page, path):
        page.goto(path)
        self.follow(page)


@pytest.fixture
def tour():
    yield (tour := Tour())
    assert not tour.faults, "\n".join(tour.faults)


def test_every_page_of_the_product(tour, sign_in, open_page):
    certifier, admin = sign_in("certifier"), sign_in("admin")
    certifier.get_by_role("link", name="Members").click()
    certifier.get_by_role("link", name="Invite a member").click()
    for page in (certifier, admin):
        if page is admin:
            admin.get_by_role("link", name="Accounts").click()
            admin.get_by_label("Invite them as").select_option("SA")
        page.get_by_label("Email").fill("invited@example.com")
        page.get_by_role("button", name="Send the invitation").click()
    invitation = re.search(r"/join/\S+", admin.get_by_role("status").inner_text())[0]

    tour.visit(visitor := open_page(), "/accounts/login/")
    tour.visit(visitor, invitation)
    tour.visit(visitor, "/accounts/reset/x/y/")
    tour.visit(certifier, "/")
    certifier.goto("/")
    certifier.get_by_role("link", name="Report 2026–27").click()
    for path in ("submit/", "study/?plant=1-1"):
        certifier.goto(
            f"{certifier.url.partition('/reports/')[0]}{re.search('/reports/[^/]+/', certifier.url)[0]}{path}"
        )
        tour.follow(certifier)
    for page, name in ((sign_in("regulator"), "queue"), (admin, "home-admin")):
        page.goto("/")
        tour.inspect(page, name)
        tour.seen -= {"home", "factors", "site-factor"}
        tour.follow(page)
    assert set(TABLE) - DOWNLOADS - NOT_PAGES - tour.seen == {"api-docs", "code", "queue"}


def test_the_pages_of_errors_and_of_other_libraries(tour, sign_in, open_page):
    officer, admin = sign_in("officer"), sign_in("admin")
    for path, status, heading in (
        ("/nowhere/", 404, "no such page"),
        ("/sector/", 403, "Your role does not allow this"),
        ("/accounts/logout/", 405, "an action, and not a page"),
    ):
        assert officer.goto(path).status == status
        expect(officer.locator("h1")).to_contain_text(heading)
        tour.inspect(officer, f"error-{status}")
    officer.goto("/organisations/new/")
    officer.get_by_role("button", name="Save").click()
    tour.inspect(officer, "form-with-faults")
    officer.context.clear_cookies(name="csrftoken")
    officer.get_by_role("button", name="Save").click()
    expect(officer.locator("h1")).to_have_text("That form was out of date")
    tour.inspect(officer, "error-csrf")

    visitor = open_page()
    for _ in range(5):
        visitor.goto("/accounts/login/")
        visitor.get_by_label("Username").fill("other-officer")
        visitor.get_by_label("Password").fill(f"not {DEMO_PASSWORD}")
        visitor.get_by_role("button", name="Sign in").click()
    expect(visitor.locator("h1")).to_have_text("This account is locked")
    tour.inspect(visitor, "locked")

    visitor.goto("/api/v1/docs/")
    visitor.get_by_role("heading", name="Stackledger API").wait_for()
    tour.inspect(visitor, "api-docs")
    for path in ("", "factors/storedfactor/?q=prill", "factors/storedfactor/1/change/", "reporting/user/"):
        assert admin.goto(f"/admin/{path}").status == 200
        tour.inspect(admin, f"admin-{re.sub('[^a-z]+', '-', path)}")
