"""Accounts, organisations and who belongs to them."""

from typing import Any

from django.contrib.auth.models import AbstractUser
from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import Q
from django.urls import reverse

from reporting.models.base import Record

ABN_WEIGHTS = (10, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19)


class Jurisdiction(models.TextChoices):
    ACT = "ACT", "Australian Capital Territory"
    NSW = "NSW", "New South Wales"
    NT = "NT", "Northern Territory"
    QLD = "QLD", "Queensland"
    SA = "SA", "South Australia"
    TAS = "TAS", "Tasmania"
    VIC = "VIC", "Victoria"
    WA = "WA", "Western Australia"


class Role(models.TextChoices):
    OFFICER = "officer"
    CERTIFIER = "certifier"


def validate_abn(abn: str) -> None:
    """Check an Australian Business Number: 11 digits whose weighted sum, less 10, divides by 89."""
    digits = abn.replace(" ", "")
    if len(digits) != len(ABN_WEIGHTS) or not (digits.isascii() and digits.isdecimal()):
        raise ValidationError("An ABN has 11 digits. Check it.")
    if (sum(int(digit) * weight for digit, weight in zip(digits, ABN_WEIGHTS, strict=True)) - 10) % 89:
        raise ValidationError("This ABN's check digits do not match. Look for a mistyped digit.")


class User(AbstractUser):
    jurisdiction = models.CharField(
        "regulator for", max_length=3, choices=Jurisdiction, blank=True, help_text="Set this for a regulator only."
    )
    wants_alerts = models.BooleanField(
        "email me during the year",
        default=True,
        db_default=True,
        help_text="When a month's figures are overdue, and when a year first heads past a threshold or a limit.",
    )

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    @property
    def manages_accounts(self) -> bool:
        return self.has_perms(["reporting.add_user", "reporting.change_user"])

    def role_in(self, organisation: "Organisation") -> str | None:
        return self.memberships.filter(organisation=organisation).values_list("role", flat=True).first()


class Organisation(Record):
    organisation_path = ""

    name = models.CharField(max_length=200)
    abn = models.CharField("ABN", max_length=14, blank=True, validators=[validate_abn])
    made_up = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("organisation", args=[self.pk])


class Membership(Record):
    organisation_path = "organisation"

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(
        max_length=10,
        choices=Role,
        default=Role.OFFICER,
        help_text="Officers prepare reports. Certifiers also submit them and manage members.",
    )

    class Meta:
        verbose_name = "member"
        ordering = ["created_at", "id"]
        constraints = [models.UniqueConstraint(fields=["organisation", "user"], name="one_membership_each")]

    def __str__(self) -> str:
        return str(self.user)


class Link(Record):
    """An invitation's link. It works once, and only its hash is kept."""

    token_hash = models.CharField(max_length=64, unique=True, editable=False)
    expires_at = models.DateTimeField(editable=False)

    class Meta:
        abstract = True
        ordering = ["created_at", "id"]


class Invitation(Link):
    """An invitation to join an organisation."""

    organisation_path = "organisation"

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="invitations")
    email = models.EmailField()
    role = models.CharField(max_length=10, choices=Role, default=Role.OFFICER)

    def __str__(self) -> str:
        return self.email


class AccountInvitation(Link):
    """An invitation to create an account, for a regulator or for someone who will set up an organisation."""

    organisation_path = ""
    members_see = False

    # Empty in the link that makes an installation's first account, which is an administrator's.
    email = models.EmailField(blank=True)
    jurisdiction = models.CharField("regulator for", max_length=3, choices=Jurisdiction, blank=True)

    class Meta(Link.Meta):
        verbose_name = "invitation"

    def __str__(self) -> str:
        return self.email or "The first account"

    @classmethod
    def personal_to(cls, user: Any) -> Q:
        return Q(pk__isnull=not user.manages_accounts)

    @property
    def is_first(self) -> bool:
        return not self.email
