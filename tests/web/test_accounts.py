"""Accounts that an administrator invites, and the installation's first."""

import re

from django.test import Client
from django.urls import reverse

from reporting.models import AccountInvitation, User
from reporting.services.invitations import invite_first_account
from tests.conftest import signed_in
from tests.web.forms import fill

ACCOUNT = {"username": "newcomer", "password1": "seven long words", "password2": "seven long words"}


def invite(cast, mailoutbox, purpose):
    fill(signed_in(cast.admin), reverse("accounts"), {"email": "new@example.com", "purpose": purpose})
    return re.search(r"/join/\S+", mailoutbox[-1].body)[0]


def test_an_invited_regulator_has_the_jurisdiction_and_nothing_more(cast, mailoutbox):
    link = invite(cast, mailoutbox, "SA")
    fill(Client(), link, {**ACCOUNT, "email": "other@example.com", "is_superuser": "on", "jurisdiction": "QLD"})
    user = User.objects.get(username="newcomer")
    assert (user.jurisdiction, user.email, user.is_staff, user.is_superuser) == ("SA", "new@example.com", False, False)
    assert Client().get(link).status_code == 404


def test_someone_invited_to_report_is_told_to_set_up_their_organisation(cast, mailoutbox):
    fill(client := Client(), invite(cast, mailoutbox, "organisation"), ACCOUNT)
    assert User.objects.get(username="newcomer").jurisdiction == ""
    assert "Set up an organisation" in client.get("/").text


def test_the_link_never_changes_an_account_that_is_signed_in(cast, officer, mailoutbox):
    assert "sign out first" in fill(officer, invite(cast, mailoutbox, "QLD")).text
    assert User.objects.get(pk=cast.officer.pk).jurisdiction == ""
    assert AccountInvitation.objects.count() == 1


def test_a_withdrawn_or_replaced_invitation_stops_working(cast, mailoutbox):
    first, second = invite(cast, mailoutbox, "SA"), invite(cast, mailoutbox, "NT")
    assert [Client().get(link).status_code for link in (first, second)] == [404, 200]
    fill(signed_in(cast.admin), reverse("account-invitation-delete", args=[AccountInvitation.objects.get().pk]))
    assert Client().get(second).status_code == 404


def test_the_first_accounts_link_works_only_while_there_is_no_account(db):
    link = invite_first_account()
    User.objects.create_user("sooner")
    assert "already has its first account" in fill(Client(), link, ACCOUNT).text
    assert invite_first_account() is None
    assert (User.objects.count(), Client().get(link).status_code) == (1, 404)


def test_with_no_mail_server_the_page_does_not_claim_an_email(cast, settings):
    settings.EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"
    fill(admin := signed_in(cast.admin), reverse("accounts"), {"email": "new@example.com", "purpose": "SA"})
    assert "No mail server is set up" in admin.get(reverse("accounts")).text


def test_a_user_changes_their_name_and_nothing_else(cast, officer):
    fill(officer, reverse("account"), {"first_name": "Site", "last_name": "officer", "jurisdiction": "QLD"})
    user = User.objects.get(pk=cast.officer.pk)
    assert (str(user), user.jurisdiction) == ("Site officer", "")
