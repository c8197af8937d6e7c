from typing import Any

from django import forms
from django.contrib.auth.forms import PasswordResetForm, UserCreationForm
from django.urls import reverse

from reporting.emails import send_email
from reporting.forms.records import PageForm
from reporting.models import User
from reporting.services.tokens import USUAL_DAYS


class JoinForm(UserCreationForm[User]):
    """The account that an invited person makes for themselves."""

    class Meta:
        model = User
        fields = ["username", "first_name", "last_name"]


class TokenForm(PageForm):
    name = forms.CharField(max_length=100, help_text="The system that will use it.")
    days = forms.IntegerField(label="Days until it expires", initial=USUAL_DAYS)
    read_only = forms.BooleanField(label="Read-only: it can change nothing", required=False)


class ResetForm(PasswordResetForm):
    def send_mail(self, subject: Any, template: Any, context: Any, *args: Any, **kwargs: Any) -> None:  # type: ignore[override]
        """The link is to the installation's own address, whatever host the request named."""
        user = context["user"]
        body = f"To set a new password for {user.username}, open this within an hour. If you did not ask, ignore it."
        path = reverse("password-reset-confirm", args=[context["uid"], context["token"]])
        send_email([user.email], "Reset your Stackledger password", body, path)


class CodeForm(PageForm):
    code = forms.CharField(
        max_length=12,
        help_text="The six digits that your authenticator app shows.",
        widget=forms.TextInput({"autocomplete": "one-time-code", "inputmode": "numeric", "autofocus": True}),
    )
