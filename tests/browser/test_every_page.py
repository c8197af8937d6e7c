"""Each kind of page in the demo, found by following links."""

import re
from urllib.parse import urlsplit

import pytest
from django.urls import resolve
from playwright.sync_api import expect

from tests.browser.inspecting import faults_of, plain_formulas
from tests.browser.test_factor_import import EXPORT, upload_factors
from tests.server import DEMO_PASSWORD
from tests.web.test_permissions import TABLE

DOWNLOADS = {
    *("report-export", "report-inputs", "version-export", "version-file", "attachment", "upload-download"),
    *("factor-download", "factor-import-list", "sector-csv", "api-schema", "api-document-schema"),
    "company-workbook",
}
# Actions, and parts that a page fetches for itself.
NOT_PAGES = {
    *("healthz", "readyz", "logout", "token-revoke", "api-not-found"),
    *("report-ready", "report-copy", "report-recalculate", "source-hand-over", "factor-import-apply"),
    *("version-comment", "version-note", "version-return", "version-accept"),
    *("report-results", "report-steps", "version-peers", "recalculation", "operation-choices"),
}


class Tour:
    def __init__(self):
        self.seen, self.faults = set(), []

    def inspect(self, page, name):
        self.faults += faults_of(page, name)

    def visit(self, page, path, role=""):
        """Open this page, and one of each kind that links lead to from it. Each method and analysis is a kind."""
        waiting = [path]
        while waiting:
            url = urlsplit(waiting.pop(0))
            route = resolve(url.path)
            name = "-".join(filter(None, [route.view_name, *(route.kwargs.get(key) for key in ("method", "part"))]))
            if role and url.path == path:
                name += f"-{role}"
            if route.view_name in DOWNLOADS or route.namespace or name in self.seen or name == "api-docs":
                continue
            self.seen |= {name, route.view_name}
            assert page.goto(url.geturl()).status == 200
            self.inspect(page, name)
            if name != "substances" and (plain := plain_formulas(page)):
                self.faults.append(f"{name} prints {plain[:5]}")
            waiting += page.eval_on_selector_all("a[href]:not(svg a)", "links => links.map((link) => link.href)")


@pytest.fixture
def tour():
    yield (tour := Tour())
    assert not tour.faults, "\n".join(tour.faults)


def address(page, link):
    return page.get_by_role("link", name=link).get_attribute("href")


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
    certifier.goto("/")
    draft, submitted = (address(certifier, f"Report {period}") for period in ("2026–27", "2025–26"))
    tour.visit(certifier, draft)
    tour.visit(certifier, submitted, "sealed")
    for path in ("submit/", "amend/", "withdraw-amendment/", "study/?plant=1", "not-estimated/"):
        tour.visit(certifier, draft + path)
    certifier.goto(draft)
    relief = certifier.locator(".source", has=certifier.get_by_role("heading", name="Ammonia relief events"))
    tour.visit(certifier, address(relief, "Attach evidence"), "held")
    regulator = sign_in("regulator")
    for path in ("/", address(regulator, "Review it"), address(regulator, "for scrubbed prill towers")):
        tour.visit(regulator, path, "regulator")
    upload_factors(admin, EXPORT)
    expect(admin.get_by_role("button", name="Apply these changes")).to_be_visible()
    for path in ("/", "/factors/"):
        tour.visit(admin, path, "admin")
    # The first is in the next test, and the second in test_codes.py.
    assert set(TABLE) - DOWNLOADS - NOT_PAGES - tour.seen == {"api-docs", "code"}


def test_the_pages_of_errors_and_of_other_libraries(tour, sign_in, open_page):
    officer, admin = sign_in("officer"), sign_in("admin")
    for path, status, heading in (
        ("/nowhere/", 404, "no such page"),
        ("/sector/", 403, "Your role does not allow this"),
        ("/accounts/logout/", 405, "works only from a button"),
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
    visitor.get_by_role("heading", name="members").click()
    tour.inspect(visitor, "api-docs")
    for path in ("", "factors/storedfactor/?q=prill", "factors/storedfactor/add/", "reporting/user/"):
        assert admin.goto(f"/admin/{path}").status == 200
        tour.inspect(admin, f"admin-{re.sub('[^a-z]+', '-', path)}")
