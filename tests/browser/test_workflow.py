import subprocess

from playwright.sync_api import expect

from tests.browser.test_entering_a_plant import new_facility
from tests.server import DEMO_PASSWORD, MANAGE


def set_production(page, report, tonnes):
    page.goto(report)
    page.get_by_label("Urea produced", exact=True).fill(tonnes)
    page.get_by_role("button", name="Save production").click()
    expect(page.locator("#totals")).to_be_visible()


def make_ready(page):
    page.get_by_role("link", name="Check and submit").click()
    expect(page.get_by_role("heading", name="Warnings")).to_be_visible()
    for box in page.get_by_label("Explanation").all():
        box.fill("No additive is used.")
    page.get_by_role("button", name="Save the explanations").click()
    page.get_by_role("button", name="Mark as ready").click()
    expect(page.locator("h1")).to_contain_text("Ready")


def submit(page, report, number):
    page.goto(report)
    page.get_by_role("link", name="Check and submit").click()
    page.get_by_role("link", name="Certify and submit").click()
    page.get_by_label("due diligence").check()
    page.get_by_label("Your password").fill(DEMO_PASSWORD)
    page.get_by_role("button", name="Submit to the regulator").dblclick()
    expect(page.locator("h1")).to_contain_text(f"version {number} Submitted")


def open_for_review(page):
    page.goto("/")
    page.locator("#reports").get_by_role("link", name="Workflow works").click()


def accept(page):
    open_for_review(page)
    page.get_by_role("button", name="Accept").click()
    expect(page.locator("h1")).to_contain_text("Accepted")


def test_from_preparing_to_two_amendments(sign_in, server, tmp_path):
    officer, certifier, regulator = sign_in("officer"), sign_in("certifier"), sign_in("regulator")
    new_facility(officer, "Workflow works", "prilling")
    expect(officer.get_by_label("Urea produced", exact=True)).to_be_visible()
    report = officer.url
    set_production(officer, report, "10000")
    make_ready(officer)
    expect(officer.get_by_role("link", name="Certify and submit")).to_have_count(0)
    submit(certifier, report, 1)

    open_for_review(regulator)
    tower = regulator.locator(".source", has=regulator.get_by_role("heading", name="Prill tower"))
    tower.get_by_text("Comment on this source").click()
    tower.get_by_label("Comment").fill("Your licence shows 12,000 t.")
    tower.get_by_role("button", name="Add the comment").click()
    expect(tower.locator(".remark")).to_be_visible()
    regulator.get_by_label("Message to the facility").fill("Check the production.")
    regulator.get_by_label("Private note").fill("Second time they have done this.")
    regulator.get_by_role("button", name="Keep the note").click()
    expect(regulator.locator("#notes .remark")).to_be_visible()
    expect(regulator.get_by_label("Message to the facility")).to_have_value("Check the production.")
    regulator.get_by_role("button", name="Return for correction").click()
    expect(regulator.locator("h1")).to_contain_text("Returned")

    officer.goto(report)
    officer.get_by_role("link", name="Read the comments").click()
    expect(officer.locator("main")).to_contain_text("Your licence shows 12,000 t.")
    expect(officer.locator("main")).not_to_contain_text("Second time")
    set_production(officer, report, "12000")
    make_ready(officer)
    submit(certifier, report, 2)
    accept(regulator)

    for number, tonnes in ((3, "12100"), (4, "12200")):
        officer.goto(report)
        officer.get_by_role("link", name="Amend", exact=True).click()
        officer.get_by_label("Reason for the amendment").fill(f"Stocktake {number}")
        officer.get_by_role("button", name="Open the amendment").click()
        expect(officer.locator("h1")).to_contain_text("Draft")
        set_production(officer, report, tonnes)
        make_ready(officer)
        submit(certifier, report, number)
        accept(regulator)

    expect(regulator.locator("#totals")).to_contain_text("130,418")  # 12,200 t × (9.23 + 1.46) kg/t
    regulator.get_by_role("link", name="Verify").click()
    expect(regulator.locator("main")).to_contain_text("This version verifies.")
    with regulator.expect_download() as download:
        regulator.get_by_role("link", name="Bundle").click()
    download.value.save_as(tmp_path / "bundle.zip")
    assert subprocess.run([*MANAGE, "verify", tmp_path / "bundle.zip"], env=server.env).returncode == 0
    regulator.get_by_role("link", name="Compare", exact=True).click()
    expect(regulator.locator("#inputs").get_by_role("row", name="Production, urea")).to_contain_text("12,100 t12,200 t")
    assert server.log.read_text().count("Subject: ") == 4 * 3 + 4 * 2


def test_the_demo_has_an_accepted_year_one_waiting_and_a_draft(sign_in):
    home = sign_in("officer").locator("main")
    for report in ("2024–25 Accepted", "2025–26 Submitted", "2026–27 Draft"):
        expect(home).to_contain_text(report)
