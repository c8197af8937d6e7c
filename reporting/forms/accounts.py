"""The forms for accounts, passwords, one-time codes and API tokens."""

from typing import Any

from django import forms
from django.contrib.auth.forms import PasswordResetForm, UserCreationForm
from django.urls import reverse

from reporting.forms.records import PageForm
from reporting.models import Jurisdiction, User
from reporting.services.emails import send_email
from reporting.services.tokens import USUAL_DAYS


class JoinForm(UserCreationForm[User]):
    """The account that an invited person makes for themselves."""

    class Meta:
        model = User
        fields = ["first_name", "last_name", "username", "email"]
        help_texts = {
            "username": "You sign in with this name. Use only letters, digits and @ . + - _",
            "email": "For password resets.",
        }

    def __init__(self, data: Any, *, ask_email: bool) -> None:
        super().__init__(data)
        self.fields["username"].widget.attrs.pop("autofocus")
        self.fields["password1"].help_text = "At least 8 characters. Not a common password, your name or only digits."
        self.fields["password2"].help_text = ""
        if not ask_email:
            del self.fields["email"]


class NameForm(forms.ModelForm[User]):
    class Meta:
        model = User
        fields = ["first_name", "last_name", "wants_alerts"]


class AccountInvitationForm(PageForm):
    ORGANISATION = "organisation"

    email = forms.EmailField()
    purpose = forms.ChoiceField(
        label="Invite them as",
        choices=[
            ("", "Choose"),
            (ORGANISATION, "Someone who will set up a reporting organisation"),
            *((key, f"Regulator for {name}") for key, name in Jurisdiction.choices),
        ],
    )

    @property
    def values(self) -> dict[str, str]:
        purpose = self.cleaned_data["purpose"]
        return {"email": self.cleaned_data["email"], "jurisdiction": "" if purpose == self.ORGANISATION else purpose}


class TokenForm(PageForm):
    name = forms.CharField(max_length=100, help_text="Name the system that will use the token.")
    days = forms.IntegerField(label="Days until it expires", initial=USUAL_DAYS)
    read_only = forms.BooleanField(label="Read-only: it can change nothing", required=False)


class ResetForm(PasswordResetForm):
    def send_mail(self, subject: Any, template: Any, context: Any, *args: Any, **kwargs: Any) -> None:  # type: ignore[override]
        """Email a link to the installation's own address, whatever host the request named."""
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
