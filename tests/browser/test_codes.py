from base64 import b32decode

from django_otp.oath import totp
from playwright.sync_api import expect

from tests.browser.inspecting import faults_of


def test_turning_on_one_time_codes_and_signing_in_with_one(sign_in):
    page = sign_in("admin")
    page.get_by_role("link", name="Your account").click()
    page.get_by_role("link", name="Turn codes on").click()
    key = b32decode(page.locator("#key").inner_text())
    page.get_by_label("Code", exact=True).fill(f"{totp(key):06}")
    page.get_by_role("button", name="Turn on").click()
    expect(page.get_by_role("status")).to_contain_text("One-time codes are on")

    page = sign_in("admin")
    page.goto("/admin/")
    assert faults_of(page, "code") == []
    page.get_by_label("Code", exact=True).fill(f"{totp(key, drift=1):06}")
    page.get_by_role("button", name="Go on").click()
    expect(page.locator("h1")).to_contain_text("administration")
    page.goto("/api/v1/docs/")
    expect(page.get_by_text("unreported-plants").first).to_be_visible()
