"""Plain-text email, sent once the change that caused it is committed."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.conf import settings
from django.core.mail import send_mass_mail
from django.db import transaction

from reporting.models import Facility, User

logger = logging.getLogger(__name__)


_muted = ContextVar("muted", default=False)


@contextmanager
def muted() -> Iterator[None]:
    """Send no email for changes made inside this block, such as while the demo is loaded."""
    token = _muted.set(True)
    try:
        yield
    finally:
        _muted.reset(token)


def can_deliver() -> bool:
    """Say whether a mail server is set up. Without one, email is only printed."""
    return "console" not in settings.EMAIL_BACKEND


def members_of(facility: Facility, **conditions: bool) -> list[str]:
    members = User.objects.filter(memberships__organisation=facility.organisation_id, is_active=True, **conditions)
    return list(members.values_list("email", flat=True))


def regulators_of(facility: Facility) -> list[str]:
    return list(User.objects.filter(jurisdiction=facility.jurisdiction, is_active=True).values_list("email", flat=True))


def send_email(recipients: Iterable[str], subject: str, body: str, path: str) -> None:
    """Send each person a separate message, to keep addresses private. A failure to send undoes no change."""
    text = f"{body}\n\n{settings.SITE_URL}{path}\n"
    messages = [(" ".join(subject.split()), text, None, [address]) for address in sorted(set(recipients)) if address]

    def send() -> None:
        try:
            send_mass_mail(messages)
        except (OSError, ValueError):
            logger.exception("An email could not be sent.")

    if not _muted.get():
        transaction.on_commit(send)
