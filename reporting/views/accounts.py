"""A user's own account: their name, their password and one-time codes."""

from base64 import b32encode, b64encode
from copy import copy
from typing import Any

import django_otp
import qrcode.image.svg
from axes.utils import reset as unlock
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import views as auth_views
from django.contrib.messages.views import SuccessMessageMixin
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django_otp.plugins.otp_totp.models import TOTPDevice

from reporting.forms.accounts import CodeForm, NameForm, ResetForm
from reporting.views.common import Request, posted


def account(request: Request) -> HttpResponse:
    form = NameForm(posted(request), instance=copy(request.user))
    if form.is_valid():
        form.save(commit=False).save(update_fields=form.cleaned_data)
        messages.success(request, "Saved your account.")
        return redirect(request.path)
    context = {"form": form, "title": "Your account", "has_codes": django_otp.user_has_device(request.user)}
    return render(request, "registration/account.html", context)


class ChangePassword(SuccessMessageMixin[Any], auth_views.PasswordChangeView):
    template_name, title, success_url = "form.html", "Change your password", reverse_lazy("account")
    extra_context = {"back": success_url}
    success_message = "Your password is changed."


class AskForReset(SuccessMessageMixin[Any], auth_views.PasswordResetView):
    form_class, template_name, title = ResetForm, "form.html", "Reset your password"
    extra_context = {"action": "Send the link"}
    success_url = reverse_lazy("login")
    success_message = "If an account has that address, we have emailed a link. The link works for an hour."


class Reset(SuccessMessageMixin[Any], auth_views.PasswordResetConfirmView):
    template_name, success_url = "registration/reset.html", reverse_lazy("login")
    success_message = "Your password is set. Sign in with it."

    def form_valid(self, form: Any) -> HttpResponse:
        unlock(username=form.user.username)
        return super().form_valid(form)


def _is_right(form: CodeForm, device: TOTPDevice) -> bool:
    """Check a one-time code. A code works once, and each wrong code doubles the wait before the next try."""
    if not form.is_valid():
        return False
    with transaction.atomic():
        held = TOTPDevice.objects.select_for_update().get(pk=device.pk)
        if held.verify_token(form.cleaned_data["code"].replace(" ", "")):
            return True
    form.add_error("code", "This code is wrong or used, or came too soon after a wrong one. Wait for the next.")
    return False


def _onward(request: Request) -> HttpResponse:
    wanted = request.GET.get("next", "")
    return redirect(wanted if wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None) else "home")


def enter_code(request: Request) -> HttpResponse:
    form = CodeForm(posted(request))
    if (device := TOTPDevice.objects.filter(user=request.user, confirmed=True).first()) is None:
        return redirect("codes")
    if _is_right(form, device):
        request.session.cycle_key()
        django_otp.login(request, device)
        return _onward(request)
    lead = "If you have lost your authenticator, ask an administrator to remove it from your account."
    context = {"form": form, "title": "Enter your code", "action": "Go on", "lead": lead, "back": False}
    return render(request, "form.html", context)


@never_cache
def manage_codes(request: Request) -> HttpResponse:
    """Turn one-time codes on or off. Both need a valid code."""
    own, form = TOTPDevice.objects.filter(user=request.user), CodeForm(posted(request))
    device = own.order_by("-confirmed").first() or own.create(user=request.user, name="Authenticator", confirmed=False)
    if _is_right(form, device):
        if device.confirmed:
            own.delete()
        else:
            own.filter(pk=device.pk).update(confirmed=True)
            django_otp.login(request, device)
        messages.success(request, f"One-time codes are {'off' if device.confirmed else 'on'}.")
        return _onward(request)
    context = {"form": form, "title": "One-time codes", "required": settings.REQUIRE_CODES, "action": "Turn off"}
    if not device.confirmed:
        picture = qrcode.make(device.config_url, image_factory=qrcode.image.svg.SvgPathFillImage).to_string()
        context |= {
            "action": "Turn on",
            "picture": b64encode(picture).decode(),
            "key": b32encode(device.bin_key).decode(),
        }
    return render(request, "registration/codes.html", context)
