"""Organisations, facilities and their lasting records."""

from typing import Any

from django.http import Http404, HttpResponseBase
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import mixins
from rest_framework.decorators import action
from rest_framework.response import Response

from reporting import models
from reporting.api import filters
from reporting.api.errors import Failure
from reporting.api.schema import download
from reporting.api.serializers import facilities as shapes
from reporting.api.serializers.company import CompanyQuerySerializer, CompanySerializer
from reporting.api.views.base import Deletable, Editable, Resource, certifier, not_regulator, regulator
from reporting.exports.company import company_workbook
from reporting.results.company import Company, reports_of
from reporting.services import facilities, invitations, organisations, release_points, site_factors
from reporting.services.errors import Invalid
from reporting.services.figures import catch_up
from reporting.services.limits import save_limit
from reporting.services.plant_templates import start_facility
from reporting.services.tanks import save_tank


class Organisations(Editable):
    """The organisations that you belong to. Whoever creates one is its first certifier."""

    model, serializer_class = models.Organisation, shapes.OrganisationSerializer
    rules = {"create": not_regulator, "destroy": certifier}
    delete_service = organisations.delete_organisation

    def create(self, request: Any, **kwargs: Any) -> Response:
        return self.reply(organisations.create_organisation(actor=request.user, values=self.given()), 201)

    def save(self, record: Any, values: dict[str, Any]) -> None:
        organisations.save_organisation(actor=self.request.user, organisation=record, values=values, revision=None)

    def _company(self) -> Company:
        filters.check_query(self.request, CompanyQuerySerializer().fields)
        query = CompanyQuerySerializer(data=self.request.query_params.dict())
        query.is_valid(raise_exception=True)
        catch_up(reports_of(self.request.user, self.record))
        company = Company(self.request.user, self.record, timezone.localdate(), **query.validated_data)
        if company.product and company.product not in company.products:
            advice = f"Use one of: {', '.join(company.products)}." if company.products else "Leave the product out."
            raise Failure(400, "invalid", f"No site gives tonnes of this product in these years. {advice}", "product")
        return company

    @extend_schema(parameters=[CompanyQuerySerializer], responses=CompanySerializer)
    @action(["get"], detail=True)
    def sites(self, request: Any, **kwargs: Any) -> Response:
        """All of the organisation's sites in one year: totals, trends, intensities, deadlines and limits at risk."""
        return Response(CompanySerializer(self._company()).data)

    @extend_schema(parameters=[CompanyQuerySerializer])
    @download("workbook", url_path="sites/workbook")
    def sites_workbook(self, request: Any, **kwargs: Any) -> HttpResponseBase:
        """Download the same as a workbook."""
        return company_workbook(self._company())


class Members(Deletable):
    """An organisation's members. A certifier sets their roles, and removes them."""

    model, serializer_class = models.Membership, shapes.MemberSerializer
    filterset_class = filters.ByOrganisation
    rules = dict.fromkeys(["partial_update", "destroy"], certifier)
    delete_service = organisations.remove_member

    def narrow(self, visible: Any) -> Any:
        return visible.select_related("user")

    def partial_update(self, request: Any, **kwargs: Any) -> Response:
        role = self.given(partial=True).get("role", self.record.role)
        organisations.set_role(actor=request.user, membership=self.record, role=role, revision=None)
        return self.reply(self.record)


class Invitations(Deletable):
    """Invitations to join an organisation. Creating one emails its link."""

    model, serializer_class = models.Invitation, shapes.InvitationSerializer
    filterset_class = filters.ByOrganisation
    rules = {"create": certifier, "destroy": certifier, "accept": not_regulator}
    delete_service = invitations.withdraw_invitation

    def create(self, request: Any, **kwargs: Any) -> Response:
        values = {"role": models.Role.OFFICER, **self.given()}
        invitations.invite_member(actor=request.user, **values)
        return self.reply(self.get_queryset().get(organisation=values["organisation"], email=values["email"]), 201)

    @extend_schema(request=shapes.JoinSerializer, responses={204: None})
    @action(["post"], detail=False)
    def accept(self, request: Any) -> Response:
        """Join the organisation that invited you."""
        invitation = invitations.find_invitation(self.given(shapes.JoinSerializer)["token"])
        if not isinstance(invitation, models.Invitation):
            raise Http404
        invitations.accept_invitation(actor=request.user, invitation=invitation)
        return Response(status=204)


class Facilities(Editable):
    """Your organisations' facilities, or for a regulator those of the jurisdiction."""

    model, serializer_class = models.Facility, shapes.FacilitySerializer
    filterset_class = filters.FacilityFilter
    fixed = ("organisation",)

    def create(self, request: Any, **kwargs: Any) -> Response:
        values = self.given()
        year, plant = values.pop("first_year", None), values.pop("plant_template", "")
        if (organisation := values.pop("organisation", None)) is None:
            if len(memberships := request.user.memberships.all()) > 1:
                raise Failure(
                    400, "required", "You belong to several organisations. Give the id of one.", "organisation"
                )
            organisation = memberships[0].organisation
        facility = models.Facility(organisation=organisation, reporting_year=values.get("reporting_year", "financial"))
        if year or plant:
            year = year or facility.last_full_year(timezone.localdate())[1].year
            facility = start_facility(
                actor=request.user, organisation=organisation, values=values, year=year, plant=plant
            ).facility
        else:
            self.save(facility, values)
        return self.reply(facility, 201)

    def save(self, record: Any, values: dict[str, Any]) -> None:
        for name in sorted(values.keys() & {"first_year", "plant_template"}):
            raise Invalid.at(name, "This field applies only when a facility is created.")
        facilities.save_facility(actor=self.request.user, facility=record, values=values)


class OfFacility(Editable):
    filterset_class = filters.ByFacility
    fixed = ("facility",)


class ProcessUnits(OfFacility):
    """The parts of a plant that sources belong to."""

    model, serializer_class = models.ProcessUnit, shapes.ProcessUnitSerializer

    def save(self, record: Any, values: dict[str, Any]) -> None:
        facilities.save_process_unit(actor=self.request.user, unit=record, values=values)


class ControlDevices(Editable):
    """A process unit's control devices. The devices act on each of the unit's sources that has `use_devices`."""

    model, serializer_class = models.ControlDevice, shapes.ControlDeviceSerializer
    filterset_class = filters.DeviceFilter
    fixed = ("process_unit",)

    def save(self, record: Any, values: dict[str, Any]) -> None:
        facilities.save_control_device(actor=self.request.user, device=record, values=values)


class EquipmentCounts(OfFacility):
    """Counts of components that may leak. A source names its counts in `equipment`."""

    model, serializer_class = models.EquipmentCount, shapes.EquipmentCountSerializer
    delete_service = facilities.delete_equipment_count

    def save(self, record: Any, values: dict[str, Any]) -> None:
        facilities.save_equipment_count(actor=self.request.user, count=record, values={**record.written(), **values})


class Limits(OfFacility):
    """The limits in a facility's licence. A report includes each limit that applied on any of its days."""

    model, serializer_class = models.LicenceLimit, shapes.LimitSerializer

    def save(self, record: Any, values: dict[str, Any]) -> None:
        save_limit(actor=self.request.user, limit=record, values=values)


class StackTests(OfFacility):
    """Stack tests with their runs. A source names its test in `stack_test`."""

    model, serializer_class = models.StackTest, shapes.StackTestSerializer

    def narrow(self, visible: Any) -> Any:
        return visible.prefetch_related("runs")

    def save(self, record: Any, values: dict[str, Any]) -> None:
        values = {"runs" if name == "run_inputs" else name: value for name, value in values.items()}
        facilities.save_stack_test(actor=self.request.user, test=record, values=values)


class Tanks(OfFacility):
    """Storage tanks. A source names its tank in `tank`. A source that describes a tank in its `inputs` creates one."""

    model, serializer_class = models.Tank, shapes.TankSerializer

    def save(self, record: Any, values: dict[str, Any]) -> None:
        save_tank(actor=self.request.user, tank=record, values=values)


class ReleasePoints(OfFacility):
    """Stacks and outfalls. A source gives its share at each in `inputs.released_at`, by the point's `key`."""

    model, serializer_class = models.ReleasePoint, shapes.ReleasePointSerializer
    delete_service = release_points.delete_release_point

    def save(self, record: Any, values: dict[str, Any]) -> None:
        release_points.save_release_point(actor=self.request.user, point=record, values=values)


class SiteFactors(Deletable):
    """Site-specific factors. Creating one asks the regulator for approval, and deleting it withdraws the request."""

    model, serializer_class = models.SiteFactor, shapes.SiteFactorSerializer
    filterset_class = filters.SiteFactorFilter
    rules = dict.fromkeys(["approve", "decline"], regulator)
    delete_service = site_factors.withdraw_site_factor

    def create(self, request: Any, **kwargs: Any) -> Response:
        values = self.given()
        factor = site_factors.request_site_factor(actor=request.user, facility=values.pop("facility"), values=values)
        return self.reply(factor, 201)

    def _decide(self, *, approve: bool) -> Response:
        remarks = self.given(shapes.MessageSerializer)["message"]
        site_factors.decide_site_factor(actor=self.request.user, factor=self.record, approve=approve, remarks=remarks)
        return self.reply(self.record)

    @extend_schema(request=shapes.MessageSerializer)
    @action(["post"], detail=True)
    def approve(self, request: Any, **kwargs: Any) -> Response:
        """The regulator approves the factor."""
        return self._decide(approve=True)

    @extend_schema(request=shapes.MessageSerializer)
    @action(["post"], detail=True)
    def decline(self, request: Any, **kwargs: Any) -> Response:
        """The regulator declines the factor, with the reason."""
        return self._decide(approve=False)


class Changes(mixins.ListModelMixin, Resource):
    """The history: who changed what, when, and from what. The newest comes first."""

    model, serializer_class = models.Change, shapes.ChangeSerializer
    filterset_class = filters.ChangeFilter

    def narrow(self, visible: Any) -> Any:
        return visible.select_related("actor")
