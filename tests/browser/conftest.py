import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.server import DEMO_PASSWORD, serving

expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser():
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    if not (path := next(filter(None, map(shutil.which, names)), None)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("No Chromium on PATH. Install it, or set CHROMIUM.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="module")
def server(browser, demo_copy):
    with serving(demo_copy()) as running:
        yield running
        assert " ERROR " not in running.log.read_text()


@pytest.fixture
def open_page(browser, server):
    """A new visitor. A script error, a breach of the content policy or a request to another host fails the test."""
    errors, contexts = [], []

    def new_page():
        contexts.append(browser.new_context(base_url=server.url, locale="en-AU"))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error))
        page.on("console", lambda note: "Content Security Policy" in note.text and errors.append(note.text))
        page.on("request", lambda sent: sent.url.startswith((f"{server.url}/", "data:")) or errors.append(sent.url))
        return page

    yield new_page
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def sign_in(open_page):
    """Opens a page signed in as a demo account."""

    def signed_in(account):
        page = open_page()
        page.goto("/accounts/login/")
        page.get_by_label("Username").fill(account)
        page.get_by_label("Password").fill(DEMO_PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Sign out").wait_for()
        return page

    return signed_in
