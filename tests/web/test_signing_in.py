import re

import pytest
from django.core.management import call_command
from django.test import Client
from django.urls import reverse
from django_otp.oath import totp
from django_otp.plugins.otp_totp.models import TOTPDevice

from tests.api.client import Api
from tests.conftest import PASSWORD


def sign_in(name, password=PASSWORD, url="/accounts/login/"):
    client = Client()
    client.status = client.post(url, {"username": name, "password": password}).status_code
    return client


def code_of(user, drift=0):
    return f"{totp(TOTPDevice.objects.get(user=user).bin_key, drift=drift):06}"


def turn_on(client, user):
    client.get(reverse("codes"))
    client.post(reverse("codes"), {"code": code_of(user)})


@pytest.mark.parametrize("url", ["/accounts/login/", "/admin/login/"])
def test_five_wrong_passwords_lock_that_account_alone(cast, url):
    assert [sign_in("admin", "wrong", url).status for _ in range(5)] == [200] * 4 + [429]
    assert (sign_in("admin").status, sign_in("officer").status) == (429, 302)
    call_command("unlock", "admin")
    assert sign_in("admin").status == 302


def test_a_reset_link_works_once_and_unlocks(cast, mailoutbox, settings, monkeypatch):
    monkeypatch.setattr("django.db.transaction.on_commit", lambda hook: hook())
    for _ in range(5):
        sign_in("officer", "wrong")
    client, ask = Client(), reverse("password-reset")
    answers = [
        client.post(ask, {"email": f"{name}@example.com"}, HTTP_HOST="localhost").url for name in ("officer", "no")
    ]
    assert (answers[0], len(mailoutbox)) == (answers[1], 1)
    link = re.search(f"{settings.SITE_URL}(/\\S+)", mailoutbox[0].body)[1]
    client.post(client.get(link).url, dict.fromkeys(["new_password1", "new_password2"], "another long one"))
    assert sign_in("officer", "another long one").status == 302
    assert "no longer works" in Client().get(link).text


@pytest.mark.parametrize("url", ["/accounts/login/", "/admin/login/"])
def test_with_codes_a_password_alone_opens_nothing(cast, url):
    turn_on(sign_in("admin"), cast.admin)
    client, used = sign_in("admin", url=url), code_of(cast.admin, -1)
    for page in ("/", "/admin/", "/admin/reporting/user/", reverse("codes"), reverse("tokens"), "/join/any/"):
        assert client.get(page).url == f"{reverse('code')}?next={page}"
    assert "wrong or used" in client.post(reverse("code"), {"code": used}).text
    TOTPDevice.objects.update(throttling_failure_count=0)
    assert client.post(f"{reverse('code')}?next=//example.com", {"code": code_of(cast.admin, 1)}).url == "/"
    assert client.get("/admin/").status_code == 200


def test_an_installation_can_require_codes(cast, settings):
    settings.REQUIRE_CODES = True
    client = sign_in("admin")
    assert client.get("/admin/").url.startswith(reverse("codes"))
    turn_on(client, cast.admin)
    assert client.get("/admin/").status_code == 200
    assert Api(cast.officer).get("reports/").status_code == 200
    call_command("unlock", "admin", "--forget-codes")
    assert client.get("/admin/").url.startswith(reverse("codes"))


@pytest.mark.parametrize("page", ["/accounts/login/", "/admin/login/", "/api/v1/docs/"])
def test_no_page_may_run_an_inline_script(db, page):
    policy = dict(part.split(" ", 1) for part in Client().get(page)["Content-Security-Policy"].split("; "))
    assert policy.get("script-src", policy["default-src"]) == "'self'"
