"""A made-up year, entered by the month."""

import subprocess

from playwright.sync_api import expect

from tests.browser.inspecting import faults_of
from tests.browser.test_entering_a_plant import new_facility
from tests.server import DEMO_PASSWORD, MANAGE
from tests.stack import Remote

NAMES = ["Jul", "Aug", "Sep", "Oct", "Nov", "Dec", "Jan", "Feb", "Mar", "Apr", "May"]


def paste(page, cell, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    cell.focus()
    page.keyboard.press("Control+V")


def test_eleven_months_a_projection_the_twelfth_and_last_years_totals(sign_in, server):
    """The synthesis vent emits 9.23 kg/t. Eleven months of 1,000 t give 101,530 kg, and the limit is 105,000 kg."""
    page = sign_in("certifier")
    new_facility(page, "Monthly works", "prilling")
    expect(page.get_by_label("Urea produced", exact=True)).to_be_visible()
    token = subprocess.check_output([*MANAGE, "token", "certifier"], env=server.env, text=True).strip()
    api, report = Remote(server.url, token), page.url.removeprefix(f"{server.url}/")
    facility, start = (api.ok("GET", report)[key] for key in ("facility", "period_start"))
    year = int(start[:4])
    limit = {"source": "urea-synthesis", "substance": "ammonia", "annual": "105 t"}
    api.ok("POST", "limits/", {"facility": facility, "name": "A1", "inputs": limit})

    page.get_by_role("link", name="Months").click()
    rows = [f"{name}-{year % 100 + (place > 5)}\t1,000\r\n" for place, name in enumerate(NAMES)]
    paste(page, page.get_by_label(f"series 1, July {year}"), "".join(["Month\tUrea production (t)\r\n", *rows]))
    expect(page.get_by_text("Nothing is saved yet")).to_be_visible()
    page.get_by_label("Name of series 2").fill("Diesel")
    page.get_by_label("Unit of series 2").select_option("kL")
    paste(page, page.get_by_label(f"series 2, July {year}"), "2\r\n" * 10)
    page.get_by_label(f"series 2, April {year + 1}").press("Enter")
    page.keyboard.type("3")
    page.get_by_role("button", name="Save the months").click()
    expect(page.locator("#projection")).to_contain_text(f"At this rate, ammonia passes its limit in June {year + 1}.")
    expect(page.locator(".grid tfoot")).to_have_text("So far11,00023")
    assert faults_of(page, "months-with-a-projection") == []

    api.ok("PUT", f"{report}months/{year + 1}-06/", {"urea": "900 t", "diesel": "2 kL"})
    page.reload()
    expect(page.locator("#step-report-months")).to_contain_text("All 12")
    expect(page.locator("#projection")).to_have_count(0)

    page.goto(f"/{report}sources/new/emission-factor/")
    for typed, share in (("", "100"), ("40", "40")):
        page.get_by_label("Unit of activity").select_option("t")
        page.get_by_label("Activity", exact=True).fill(typed)
        page.get_by_label("Unit of activity").select_option(label="% of Diesel")
        expect(page.get_by_label("Activity", exact=True)).to_have_value(share)
    page.on("dialog", lambda asked: asked.accept())

    page.get_by_role("link", name="Monthly works").click()
    page.get_by_role("link", name="Import earlier years").click()
    table = f"Year,Substance,Destination,Amount,Unit\n{year},Ammonia,Air,98765,kg\n".encode()
    page.locator("[type=file]").set_input_files({"name": "totals.csv", "mimeType": "text/csv", "buffer": table})
    page.get_by_role("button", name="Preview").click()
    page.get_by_role("button", name="Import").click()
    expect(page.get_by_role("heading", name="Imported years")).to_be_visible()

    page.goto(f"/{report}")
    page.get_by_role("link", name="Check and submit").click()
    expect(page.get_by_text("98,765 kg in last year's imported totals").first).to_be_visible()
    for box in page.get_by_label("Explanation").all():
        box.fill("Made up.")
    page.get_by_role("button", name="Save the explanations").click()
    page.get_by_role("link", name="Certify and submit").click()
    # 11,900 t at 9.23 kg/t from the vent, and 1.46 kg/t from the prill tower.
    expect(page.locator("#last-year tr", has_text="Ammonia")).to_contain_text("98,765")
    expect(page.locator("#last-year tr", has_text="Ammonia")).to_contain_text("127,211")
    page.get_by_label("due diligence").check()
    page.get_by_label("Your password").fill(DEMO_PASSWORD)
    page.get_by_role("button", name="Submit to the regulator").click()
    expect(page.locator("h1")).to_contain_text("version 1 Submitted")
