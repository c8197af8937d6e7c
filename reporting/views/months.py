"""A report's monthly sheet, and where its year is heading."""

import re
from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from calculations.checks.months import MONTH_MISSING
from calculations.core.months import months_named
from calculations.readers.monthly_sheet import MonthlySheet
from calculations.readers.monthly_sheet.pasted import with_months
from reporting.forms.monthly_grid import GridForm
from reporting.models import Report
from reporting.results.months import sheet_of
from reporting.services import monthly
from reporting.services.projections import overdue_months, projection_of
from reporting.views.common import Request, own, posted, submitted
from reporting.views.frame import report_context


def grid(request: Request, pk: UUID) -> HttpResponse:
    """Show the grid. A file or a pasted block is put into the grid for the user to check, and is not saved yet."""
    report = own(request, Report, pk)
    form, read = GridForm(posted(request), request.FILES or None, report), list[MonthlySheet]()

    def save() -> None:
        replaced = monthly.save_columns(actor=request.user, report=report, columns=form.columns, revision=form.revision)
        messages.success(request, " ".join(["Saved the months.", *replaced]))

    if request.FILES or request.POST.get("pasted"):
        submitted(form, lambda: read.append(_read_into(form, report)))
        form.drop_unused()
    elif form.is_bound:
        form.drop_unused()
        if "more" not in request.POST:
            form.check_columns()
            if submitted(form, save, lambda: report.revision):
                return redirect(request.path)
            report.refresh_from_db()
    context = report_context(report)
    overdue = overdue_months(report, timezone.localdate()) if report.editable else {}
    context |= {
        "form": form,
        "read": read[0] if read else None,
        "overdue": months_named(overdue) if overdue else "",
        "projection": projection_of(report, context["run"]) if context["run"] else [],
        "findings": [
            x
            for x in context["shown"].result.findings
            if x.field.startswith("monthly.") and x.code != MONTH_MISSING.code
        ],
        "sheet": None if report.editable else sheet_of(context["shown"].document),
    }
    return render(request, "reports/months.html", context)


def _read_into(form: GridForm, report: Report) -> MonthlySheet:
    decimal, first = form.cleaned_data["decimal"] or None, None
    if file := form.cleaned_data["file"]:
        name, content = file.name, file.read(monthly.MAX_SHEET_BYTES + 1)
    else:
        cell = re.fullmatch(r"c(\d{1,4})\.(.*)", form.cleaned_data["pasted_at"])
        first, month = (int(cell[1]), cell[2]) if cell else (0, "")
        name, content = "The pasted block", with_months(form.cleaned_data["pasted"], list(form.months), month).encode()
    sheet = monthly.read_sheet(report, name, content, decimal)
    form.columns = monthly.with_sheet(report, form.columns, sheet, first)
    return sheet
