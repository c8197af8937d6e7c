"""The first page: what to do next. A regulator's is the queue."""

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from calculations.npi.due_dates import due_date
from reporting.guidance import agenda
from reporting.models import Organisation, Role, User
from reporting.results import corrected
from reporting.views.common import Request
from reporting.views.queue import queue


def home(request: Request) -> HttpResponse:
    user, today = request.user, timezone.localdate()
    roles = dict(user.memberships.values_list("organisation", "role"))
    if user.jurisdiction and not roles:
        return queue(request)
    mine = Organisation.objects.visible_to(user, as_member=True).prefetch_related(
        "facilities__reports", "facilities__past_years"
    )
    facilities = [facility for organisation in mine for facility in organisation.facilities.all()]
    tasks = [
        task
        for facility in facilities
        for task in agenda.tasks_for(facility, today, is_certifier=roles[facility.organisation_id] == Role.CERTIFIER)
    ]
    tasks += map(agenda.review_task, corrected.for_member(user))
    context = {
        "organisations": mine,
        "unfurnished": [organisation for organisation in mine if not organisation.facilities.all()],
        "tasks": agenda.in_order(tasks),
        "next_due": min((due_date(facility.year_holding(today)[1]) for facility in facilities), default=None),
        "needs_regulator": user.manages_accounts and not User.objects.exclude(jurisdiction="").exists(),
    }
    return render(request, "home.html", context)
