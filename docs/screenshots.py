"""Takes the guides' pictures from the demo: `make screenshots`."""

import shutil
import tempfile
from pathlib import Path

from playwright.sync_api import Browser, Page, expect, sync_playwright

from tests.server import DEMO_PASSWORD, serving

IMAGES = Path(__file__).parent / "images"
WIDTH = 1240


def signed_in(browser: Browser, url: str, account: str) -> Page:
    page = browser.new_page(base_url=url, viewport={"width": WIDTH, "height": 800}, locale="en-AU")
    page.goto("/")
    page.get_by_label("Username").fill(account)
    page.get_by_label("Password").fill(DEMO_PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    return page


def follow(page: Page, *links: str) -> None:
    for name in links:
        page.get_by_role("link", name=name).first.click()
        page.wait_for_load_state()


def take(page: Page, name: str, height: int) -> None:
    expect(page.locator("[hx-trigger^=every], [hx-trigger=load], #preview:empty")).to_have_count(0, timeout=20_000)
    page.mouse.move(0, 0)
    page.screenshot(
        path=IMAGES / f"{name}.png", full_page=True, clip={"x": 0, "y": 0, "width": WIDTH, "height": height}
    )


def officers_pages(page: Page, other: Page) -> None:
    take(page, "home", 520)
    follow(page, "Continue the report", "Files", "demo-monitor.csv")
    page.locator("main p a").first.click()
    take(page, "upload", 1100)
    follow(other, "Report 2025–26")
    take(other, "report", 1000)
    other.locator("#sources h3").get_by_role("link", name="Urea synthesis vent").click()
    other.locator("#preview summary").first.click()
    take(other, "source", 900)
    follow(other, "Report 2025–26", "Check and submit")
    take(other, "checks", 900)
    follow(other, "Thresholds")
    other.get_by_label("Fuel", exact=True).select_option("natural-gas")
    other.get_by_label("Amount burned", exact=True).fill("1500")
    other.get_by_label("Electricity used", exact=True).fill("9000")
    other.get_by_role("button", name="Save", exact=True).click()
    other.get_by_text("What burns it?").wait_for()
    take(other, "thresholds", 780)


def regulators_pages(page: Page) -> None:
    take(page, "queue", 800)
    follow(page, "Review it")
    take(page, "review", 1100)
    follow(page, "Sector inventory")
    take(page, "sector", 1000)


if __name__ == "__main__":
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder), "--demo") as server,
        sync_playwright() as driver,
    ):
        chromium = driver.chromium.launch(executable_path=shutil.which("chromium"))
        officers_pages(*(signed_in(chromium, server.url, account) for account in ("officer", "other-officer")))
        regulators_pages(signed_in(chromium, server.url, "regulator"))
