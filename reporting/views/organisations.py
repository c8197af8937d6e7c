from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect, render

from reporting.forms.accounts import JoinForm
from reporting.forms.records import InvitationForm, MembershipForm, OrganisationForm
from reporting.models import Invitation, Membership, Organisation, Role
from reporting.services import organisations
from reporting.services.access import require_certifier, require_not_regulator
from reporting.services.errors import Refused
from reporting.views.common import Request, delete_page, edit_page, own, posted, submitted, trail
from reporting.views.queue import queue


def home(request: Request) -> HttpResponse:
    if request.user.jurisdiction and not request.user.memberships.exists():
        return queue(request)
    mine = Organisation.objects.visible_to(request.user, as_member=True).prefetch_related("facilities__reports")
    return render(request, "home.html", {"organisations": mine})


def create(request: Request) -> HttpResponse:
    require_not_regulator(request.user)
    form = OrganisationForm(posted(request), Organisation())
    if submitted(form, lambda: organisations.create_organisation(actor=request.user, values=form.values)):
        return redirect("home")
    context = {"form": form, "title": "New organisation", "lead": "You will be its first certifier.", "back": "/"}
    return render(request, "form.html", context)


def detail(request: Request, pk: UUID) -> HttpResponse:
    organisation = own(request, Organisation, pk)
    context = {
        "organisation": organisation,
        "memberships": organisation.memberships.select_related("user"),
        "is_certifier": request.user.role_in(organisation) == Role.CERTIFIER,
    }
    return render(request, "organisations/detail.html", context)


def edit(request: Request, pk: UUID) -> HttpResponse:
    organisation = own(request, Organisation, pk)
    form = OrganisationForm(posted(request), organisation)

    def save() -> None:
        organisations.save_organisation(
            actor=request.user, organisation=organisation, values=form.values, revision=form.revision
        )

    return edit_page(request, organisation, form, save, then=organisation.get_absolute_url())


def delete(request: Request, pk: UUID) -> HttpResponse:
    organisation = own(request, Organisation, pk)
    require_certifier(request.user, organisation)
    return delete_page(request, organisation, "/", organisations.delete_organisation)


def invite(request: Request, pk: UUID) -> HttpResponse:
    organisation = own(request, Organisation, pk)
    require_certifier(request.user, organisation)
    form = InvitationForm(posted(request), Invitation(organisation=organisation))

    def send() -> None:
        link = organisations.invite_member(actor=request.user, organisation=organisation, **form.values)
        messages.success(
            request, f"The invitation is emailed. You can also pass on its link: {settings.SITE_URL}{link}"
        )

    if submitted(form, send):
        return redirect(organisation)
    context = {"form": form, "title": "Invite a member", "action": "Send the invitation", "trail": trail(organisation)}
    return render(request, "form.html", {**context, "back": organisation.get_absolute_url()})


def withdraw_invitation(request: Request, pk: UUID) -> HttpResponse:
    invitation = own(request, Invitation, pk)
    require_certifier(request.user, invitation.organisation)
    return delete_page(
        request, invitation, invitation.organisation.get_absolute_url(), organisations.withdraw_invitation
    )


def edit_member(request: Request, pk: UUID) -> HttpResponse:
    membership = own(request, Membership, pk)
    require_certifier(request.user, membership.organisation)
    form = MembershipForm(posted(request), membership)

    def save() -> None:
        organisations.set_role(actor=request.user, membership=membership, revision=form.revision, **form.values)

    return edit_page(request, membership, form, save, then=membership.organisation.get_absolute_url())


def remove_member(request: Request, pk: UUID) -> HttpResponse:
    membership = own(request, Membership, pk)
    require_certifier(request.user, membership.organisation)
    then = "/" if membership.user == request.user else membership.organisation.get_absolute_url()
    return delete_page(request, membership, then, organisations.remove_member)


@login_not_required
def join(request: Request, token: str) -> HttpResponse:
    """The link of an invitation. It joins the signed-in account, or a new one."""
    invitation = organisations.find_invitation(token)
    if invitation is None:
        return render(request, "organisations/join.html", status=404)
    form = None if request.user.is_authenticated else JoinForm(posted(request))
    context: dict[str, object] = {"invitation": invitation, "form": form}
    if request.method == "POST" and (form is None or form.is_valid()):
        try:
            with transaction.atomic():
                if form is not None:
                    form.instance.email = invitation.email
                user = request.user if form is None else form.save()
                organisations.accept_invitation(actor=user, invitation=invitation)
        except Refused as error:
            context["refusal"] = str(error)
        else:
            if form is not None:
                login(request, user, "django.contrib.auth.backends.ModelBackend")
            return redirect("home")
    return render(request, "organisations/join.html", context)
