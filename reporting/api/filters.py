"""The lists' filters. They take plain ids, and so reveal nothing of records that the user may not see."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any

import django_filters as filters
from django.utils import timezone
from django_filters.rest_framework import DjangoFilterBackend

from reporting.api.errors import Failure
from reporting.models import Jurisdiction, Report, SiteFactor
from reporting.services import deadlines


class Since(filters.IsoDateTimeFilter):
    def filter(self, queryset: Any, value: Any) -> Any:
        """Filter by a moment. Some systems send the years 1 and 9999, which overflow when converted to UTC."""
        if value is not None and not 1 < value.year < 9999:
            return queryset if value.year == 1 else queryset.none()
        return super().filter(queryset, value)


def check_query(request: Any, filter_names: Iterable[str]) -> None:
    """Refuse an unknown, empty or repeated filter, which would otherwise match the wrong rows in silence."""
    known = [*filter_names, "page", "page_size"]
    for name, values in request.query_params.lists():
        if name not in known:
            close = get_close_matches(name[:60], known, n=1, cutoff=0.7)
            advice = f"Did you mean '{close[0]}'?" if close else f"The filters of this list are: {', '.join(known)}."
            raise Failure(400, "unknown-key", f"This is not a filter. {advice}", name[:80])
        if len(values) > 1 or not values[0]:
            raise Failure(400, "invalid", "Give this filter one value.", name)


class Backend(DjangoFilterBackend):
    def filter_queryset(self, request: Any, queryset: Any, view: Any) -> Any:
        check_query(request, getattr(getattr(view, "filterset_class", None), "base_filters", {}))
        return super().filter_queryset(request, queryset, view)


class Changed(filters.FilterSet):
    changed_since = Since("updated_at", "gte", help_text="A date, or a date and time, in ISO 8601.")


class SourceFilter(Changed):
    key = filters.CharFilter()


class ByOrganisation(Changed):
    organisation = filters.UUIDFilter("organisation_id")


class ByFacility(Changed):
    facility = filters.UUIDFilter("facility_id")


class FacilityFilter(ByOrganisation):
    name = filters.CharFilter(lookup_expr="icontains", help_text="Part of the name.")
    jurisdiction = filters.ChoiceFilter(choices=Jurisdiction.choices)
    overdue = filters.TypedChoiceFilter(
        choices=[("true", "true"), ("false", "false")],
        method="only_overdue",
        help_text=(
            "A report is still owed for the latest reporting year that has fallen due. A submitted part year is "
            "enough, unless a report for another part was started. After a change of reporting year, the transition "
            "period is owed."
        ),
    )

    imported_instead = filters.TypedChoiceFilter(
        choices=[("true", "true"), ("false", "false")],
        method="only_imported",
        help_text="The facility imported the latest year that has fallen due, and would otherwise be overdue.",
    )

    def only_imported(self, queryset: Any, name: str, value: str) -> Any:
        imported = deadlines.imported_instead(queryset, timezone.localdate()).values("facility")
        return queryset.filter(pk__in=imported) if value == "true" else queryset.exclude(pk__in=imported)

    def only_overdue(self, queryset: Any, name: str, value: str) -> Any:
        late = deadlines.overdue(queryset, timezone.localdate())
        return late if value == "true" else queryset.exclude(pk__in=late)


class DeviceFilter(Changed):
    facility = filters.UUIDFilter("process_unit__facility_id")
    process_unit = filters.UUIDFilter("process_unit_id")


class SiteFactorFilter(ByFacility):
    status = filters.ChoiceFilter(choices=SiteFactor.Status.choices)


class ReportFilter(filters.FilterSet):
    facility = filters.UUIDFilter("facility_id")
    status = filters.ChoiceFilter("seen_status", choices=Report.Status.choices)
    period_start = filters.DateFilter()
    period_end = filters.DateFilter()
    covers = filters.DateFilter(method="covering", help_text="A day within the period.")
    changed_since = Since("seen_updated_at", "gte", help_text="A date, or a date and time, in ISO 8601.")
    order = filters.ChoiceFilter(
        choices=[("attention", "attention")], method="most_to_examine", help_text="The order of the regulator's queue."
    )

    def covering(self, queryset: Any, name: str, value: Any) -> Any:
        return queryset.filter(period_start__lte=value, period_end__gte=value)

    def most_to_examine(self, queryset: Any, name: str, value: str) -> Any:
        return queryset.order_by("-latest_version__attention", "latest_version__submitted_at", "pk")


class ChangeFilter(filters.FilterSet):
    organisation = filters.UUIDFilter("organisation_id")
    facility = filters.UUIDFilter("facility_id")
    report = filters.UUIDFilter("report_id")
    record = filters.UUIDFilter("record_id")
    changed_since = Since("at", "gte")
