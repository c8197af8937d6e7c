"""Takes the manual's pictures: `make screenshots`.

The guides' pictures come from the demo. The tutorial's come from following docs/tutorial.md on an empty installation.
Controls are found by their addresses and field names where possible, so that a change of wording breaks nothing.
"""

import re
import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Page, expect, sync_playwright

from tests.server import DEMO_PASSWORD, serving

IMAGES = Path(__file__).parent / "images"
WIDTH = 1240
TUTORIAL_PASSWORD = "seven long words"
BUSY = "[hx-trigger^=every], [hx-trigger=load], #preview:empty"


def new_page(browser: Browser, url: str) -> Page:
    return browser.new_page(base_url=url, viewport={"width": WIDTH, "height": 800}, locale="en-AU")


def signed_in(browser: Browser, url: str, account: str) -> Page:
    page = new_page(browser, url)
    page.goto("/")
    page.get_by_label("Username").fill(account)
    page.get_by_label("Password").fill(DEMO_PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    return page


def follow(page: Page, *links: str) -> None:
    for name in links:
        page.get_by_role("link", name=name).first.click()
        page.wait_for_load_state()


def wait_for_results(page: Page) -> None:
    page.wait_for_load_state()
    expect(page.locator(BUSY)).to_have_count(0, timeout=60_000)


def press(page: Page, selector: str) -> None:
    """Select the first link or button that matches, and wait for the next page and its calculation."""
    with page.expect_navigation():
        page.locator(selector).first.click()
    wait_for_results(page)


def save(page: Page) -> None:
    press(page, "main form button.btn-primary")


def take(page: Page, name: str, height: int) -> None:
    wait_for_results(page)
    page.evaluate("window.scrollTo({top: 0, behavior: 'instant'})")
    page.mouse.move(0, 0)
    page.screenshot(
        path=IMAGES / f"{name}.png", full_page=True, clip={"x": 0, "y": 0, "width": WIDTH, "height": height}
    )


def enter_energy(page: Page, *, gas_t: str, electricity_mwh: str) -> None:
    page.locator("select[name^='fuels.'][name$='.fuel']").first.select_option("natural-gas")
    page.locator("input[name^='fuels.'][name$='.amount']").first.fill(gas_t)
    page.locator("input[name^='electricity.']").first.fill(electricity_mwh)
    save(page)


def officers_pages(page: Page, other: Page) -> None:
    take(page, "home", 520)
    follow(page, "Continue the report", "Files", "demo-monitor.csv")
    page.locator("main p a").first.click()
    take(page, "upload", 1100)
    follow(page, "Home", "Continue the report", "Analysis", "Stacks and controls")
    take(page, "works", 1000)
    follow(page, "Months")
    take(page, "months", 1150)
    follow(other, "Report 2025–26")
    take(other, "report", 1000)
    other.locator("#sources h3").get_by_role("link", name="Urea synthesis vent").click()
    other.locator("#preview summary").first.click()
    take(other, "source", 900)
    follow(other, "Report 2025–26", "Check and submit")
    take(other, "checks", 900)
    follow(other, "Thresholds")
    enter_energy(other, gas_t="1500", electricity_mwh="9000")
    take(other, "thresholds", 780)


def regulators_pages(page: Page) -> None:
    take(page, "queue", 800)
    follow(page, "Review it")
    take(page, "review", 1500)
    follow(page, "Sector inventory")
    take(page, "sector", 1000)


def tutorial_set_up(page: Page, first_link: str) -> None:
    """Steps 2 to 4 of the tutorial: the accounts, the organisation and the facility."""
    page.goto(first_link)
    page.locator("[name=username]").fill("tutorial")
    for box in page.locator("[type=password]").all():
        box.fill(TUTORIAL_PASSWORD)
    take(page, "tutorial-account", 560)
    save(page)
    take(page, "tutorial-home", 340)
    press(page, "main a[href='/accounts/']")
    page.locator("[name=email]").fill("regulator@example.com")
    page.locator("main select").select_option("QLD")
    save(page)
    page.goto("/")
    press(page, "main a[href='/organisations/new/']")
    page.locator("[name=name]").fill("Tutorial Fertilisers (made up)")
    save(page)
    press(page, "main a[href$='/facilities/new/']")
    page.locator("[name=name]").fill("Tutorial plant (made up)")
    page.locator("[name=jurisdiction]").select_option("QLD")
    page.locator("select:has(option[value=prilling])").select_option("prilling")
    take(page, "tutorial-facility", 710)
    save(page)


def tutorial_estimate(page: Page) -> None:
    """Steps 5 to 8: the production, a figure's working, the thresholds and the missing sources."""
    page.get_by_role("textbox", name=re.compile("urea", re.IGNORECASE)).first.fill("100000")
    press(page, "form.production button.btn-outline-primary")
    take(page, "tutorial-estimate", 760)
    figure = "#totals a[href$='substance=total-nitrogen']"
    expect(page.locator(figure)).to_have_text("12,800")  # the tutorial quotes this figure
    press(page, figure)
    take(page, "tutorial-working", 620)
    page.go_back()
    press(page, "#step-report-thresholds")
    enter_energy(page, gas_t="1500", electricity_mwh="9000")
    take(page, "tutorial-thresholds", 900)
    press(page, "main a:text-matches('3 to 29 MW')")
    take(page, "tutorial-boiler", 900)
    save(page)
    page.locator("#mark-all summary").click()
    page.locator("#why-all").fill("The boiler's factors do not cover these, and the stack has not been tested.")
    press(page, "#mark-all button")
    take(page, "tutorial-not-estimated", 1180)


def tutorial_submit(page: Page) -> None:
    """Steps 9 and 10: the warnings, and the submission."""
    press(page, "#step-report-checks")
    for box in page.locator("#warnings textarea").all():
        box.fill("Made up for the tutorial: checked against the plant.")
    take(page, "tutorial-checks", 900)
    press(page, "button[name=certify]")
    page.locator("main [type=checkbox]").check()
    page.locator("[type=password]").fill(TUTORIAL_PASSWORD)
    take(page, "tutorial-certify", 1200)
    save(page)
    expect(page.locator("h1 .tag.submitted")).to_be_visible()
    take(page, "tutorial-submitted", 900)


def guides(browser: Browser) -> None:
    with tempfile.TemporaryDirectory() as folder, serving(Path(folder), "--demo") as server:
        officers_pages(*(signed_in(browser, server.url, account) for account in ("officer", "other-officer")))
        regulators_pages(signed_in(browser, server.url, "regulator"))


def tutorial(browser: Browser) -> None:
    with tempfile.TemporaryDirectory() as folder, serving(Path(folder)) as server:
        page = new_page(browser, server.url)
        tutorial_set_up(page, re.findall(r"http\S+/join/\S+", server.log.read_text())[0])
        tutorial_estimate(page)
        tutorial_submit(page)


if __name__ == "__main__":
    with sync_playwright() as driver:
        chromium = driver.chromium.launch(executable_path=shutil.which("chromium"))
        tutorial(chromium)
        guides(chromium)
