"""Every route, as every role. A route that is not in the table fails the test."""

from copy import deepcopy
from types import SimpleNamespace

import pytest
from django.core.files.base import ContentFile
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from reporting.models import AccountInvitation, ControlDevice, EquipmentCount, Invitation, Membership
from reporting.services import facilities, invitations, review
from reporting.services.estimates import start_estimate
from reporting.services.evidence import attach
from reporting.services.factor_import_jobs import start_import
from reporting.services.tokens import create_token, use_token
from tests.api.client import Api
from tests.conftest import signed_in, submit, upload
from tests.library.test_importing import OWN
from tests.web.test_analysis import add_limit
from tests.web.test_facilities import VALVES, make_test
from tests.web.test_past_years import add_past_year
from tests.web.test_published_years import load
from tests.web.test_sector import add_plant
from tests.web.test_site_factors import ask
from tests.web.test_works import add_point, add_tank

ROLES = ["officer", "certifier", "outsider", "regulator", "far_regulator", "admin", "nobody"]
OK, SIGN_IN = "ok", "sign in"


def access(default, **roles):
    return {**dict.fromkeys(ROLES, default), "nobody": SIGN_IN, **roles}


PUBLIC = access(OK, nobody=OK)
SIGNED_IN = access(OK)
MEMBERS = access(404, officer=OK, certifier=OK)
CERTIFIERS = access(404, officer=403, certifier=OK)
BOTH_SIDES = access(404, officer=OK, certifier=OK, regulator=OK)
REGULATOR = access(404, officer=403, certifier=403, regulator=OK)
ANY_REGULATOR = access(403, regulator=OK, far_regulator=OK)
ADMINISTRATOR = access(403, admin=OK)
ONLY_ADMINISTRATOR = access(404, admin=OK)

# Route: who may use it, and the records that fill its path.
TABLE = {
    **dict.fromkeys(["healthz", "readyz", "password-reset", "glossary"], (PUBLIC,)),
    "password-reset-confirm": (PUBLIC, "number", "token"),
    **dict.fromkeys(["code", "codes"], (SIGNED_IN,)),
    **dict.fromkeys(["recalculation", "accounts"], (ADMINISTRATOR,)),
    "account-invitation-delete": (access(404, admin=OK), "account_invitation"),
    "login": (PUBLIC,),
    "invitation": (access(OK, nobody=OK), "token"),
    **dict.fromkeys(["logout", "account", "password-change", "home", "factors", "substances"], (SIGNED_IN,)),
    "organisation-new": (access(OK, regulator=403, far_regulator=403),),
    **dict.fromkeys(["organisation", "organisation-edit", "facility-new"], (MEMBERS, "organisation")),
    **dict.fromkeys(["organisation-delete", "invite"], (CERTIFIERS, "organisation")),
    **dict.fromkeys(["member-edit", "member-delete"], (CERTIFIERS, "membership")),
    **dict.fromkeys(["company", "company-workbook"], (MEMBERS, "organisation")),
    "report-change": (MEMBERS, "report"),
    "invitation-delete": (CERTIFIERS, "invitation"),
    **dict.fromkeys(["facility", "facility-edit", "facility-delete", "history", "equipment"], (MEMBERS, "facility")),
    **dict.fromkeys(["unit-new", "test-new", "tank-new", "release-point-new", "report-new"], (MEMBERS, "facility")),
    **dict.fromkeys(["unit-edit", "unit-delete", "device-new"], (MEMBERS, "unit")),
    **dict.fromkeys(["device-edit", "device-delete"], (MEMBERS, "device")),
    **dict.fromkeys(["test-edit", "test-delete"], (MEMBERS, "test")),
    **dict.fromkeys(
        ["report", "report-edit", "report-delete", "report-results", "report-working"], (MEMBERS, "report")
    ),
    **dict.fromkeys(["report-recalculate", "report-steps", "source-choose"], (MEMBERS, "report")),
    "source-new": (MEMBERS, "report", "method"),
    **dict.fromkeys(["source-edit", "source-delete", "source-hand-over"], (MEMBERS, "source")),
    **dict.fromkeys(["report-thresholds", "report-checks", "report-ready", "report-amend"], (MEMBERS, "report")),
    **dict.fromkeys(
        ["report-withdraw-amendment", "report-versions", "report-copy", "report-carried"], (MEMBERS, "report")
    ),
    **dict.fromkeys(["report-not-estimated", "report-weather", "report-months"], (MEMBERS, "report")),
    **dict.fromkeys(["tank-edit", "tank-delete"], (MEMBERS, "tank")),
    **dict.fromkeys(["release-point-edit", "release-point-delete"], (MEMBERS, "point")),
    "report-export": (MEMBERS, "report", "export"),
    "report-submit": (CERTIFIERS, "report"),
    **dict.fromkeys(["report-files", "report-inputs"], (MEMBERS, "report")),
    **dict.fromkeys(["upload", "upload-replace", "upload-download", "upload-delete"], (MEMBERS, "upload")),
    **dict.fromkeys(["factor-download", "operation-choices"], (SIGNED_IN,)),
    "operation": (SIGNED_IN, "operation"),
    "factor-import": (ADMINISTRATOR,),
    **dict.fromkeys(["factor-import-job", "factor-import-apply", "factor-import-list"], (ONLY_ADMINISTRATOR, "job")),
    "evidence": (MEMBERS, "source"),
    **dict.fromkeys(["attachment", "attachment-delete"], (MEMBERS, "attachment")),
    "site-factor-new": (MEMBERS, "facility"),
    "site-factor": (BOTH_SIDES, "site_factor"),
    "site-factor-delete": (MEMBERS, "site_factor"),
    "queue": (ANY_REGULATOR,),
    **dict.fromkeys(["version", "version-working", "version-compare"], (BOTH_SIDES, "version")),
    **dict.fromkeys(["version-verify", "version-comment"], (BOTH_SIDES, "version")),
    **dict.fromkeys(["version-peers", "version-note", "version-return", "version-accept"], (REGULATOR, "version")),
    "version-export": (BOTH_SIDES, "version", "export"),
    "version-file": (BOTH_SIDES, "version", "sha256"),
    "limit-new": (MEMBERS, "facility"),
    **dict.fromkeys(["limit-edit", "limit-delete"], (MEMBERS, "limit")),
    "report-analysis": (MEMBERS, "report", "part"),
    "study": (MEMBERS, "report"),
    "version-analysis": (BOTH_SIDES, "version", "part"),
    **dict.fromkeys(["sector", "sector-csv", "unreported-new"], (ANY_REGULATOR,)),
    **dict.fromkeys(["unreported-edit", "unreported-delete"], (access(404, regulator=OK), "plant")),
    "published-year-new": (ANY_REGULATOR,),
    **dict.fromkeys(["published-year", "published-year-delete"], (access(404, regulator=OK), "published_year")),
    "past-year-import": (MEMBERS, "facility"),
    "past-year": (BOTH_SIDES, "past_year"),
    "past-year-delete": (MEMBERS, "past_year"),
    "tokens": (SIGNED_IN,),
    "token-revoke": (access(404, officer=OK), "api_token"),
    **dict.fromkeys(["api-schema", "api-document-schema", "api-docs"], (PUBLIC,)),
    "api-not-found": (access(404, nobody=404),),
}

ANY_MEMBER = access(403, officer=OK, certifier=OK, outsider=OK)
NO_REGULATOR = access(OK, regulator=403, far_regulator=403)
# For records that the regulator can see, and may not change.
OWNERS = access(404, officer=OK, certifier=OK, regulator=403)
WRITE = "put patch delete"


def records_of(name, record, read=MEMBERS, write=MEMBERS):
    return {
        f"api-{name}-list": ({"get": SIGNED_IN, "post": ANY_MEMBER},),
        f"api-{name}-detail": ({"get": read, WRITE: write}, record),
    }


def each(prefix, names, *row):
    return {f"api-{prefix}-{name}": row for name in names.split()}


# Route: who may use each of its methods, and the records that fill its path.
API_TABLE = {
    "api-organisations-list": ({"get": SIGNED_IN, "post": NO_REGULATOR},),
    "api-organisations-detail": ({"get put patch": MEMBERS, "delete": CERTIFIERS}, "organisation"),
    **each("organisations", "sites sites-workbook", {"get": MEMBERS}, "organisation"),
    "api-reports-change": ({"get": OWNERS}, "report"),
    "api-members-detail": ({"get": MEMBERS, "patch delete": CERTIFIERS}, "membership"),
    "api-invitations-list": ({"get": SIGNED_IN, "post": {**ANY_MEMBER, "officer": 403}},),
    "api-invitations-detail": ({"get": MEMBERS, "delete": CERTIFIERS}, "invitation"),
    "api-invitations-accept": ({"post": NO_REGULATOR},),
    **records_of("facilities", "facility", BOTH_SIDES, OWNERS),
    **records_of("process-units", "unit"),
    **records_of("control-devices", "device"),
    **records_of("equipment-counts", "count"),
    **records_of("stack-tests", "test"),
    **records_of("tanks", "tank"),
    **records_of("release-points", "point"),
    **records_of("limits", "limit"),
    **each("reports", "greenhouse months limits releases control-options confidence", {"get": BOTH_SIDES}, "report"),
    "api-reports-peers": ({"get": REGULATOR}, "report"),
    **each("sector", "list csv", {"get": ANY_REGULATOR}),
    "api-unreported-plants-list": ({"get": SIGNED_IN, "post": ANY_REGULATOR},),
    "api-unreported-plants-detail": ({f"get {WRITE}": access(404, regulator=OK)}, "plant"),
    "api-published-years-list": ({"get": SIGNED_IN},),
    "api-published-years-detail": ({"get delete": access(404, regulator=OK)}, "published_year"),
    "api-published-years-match": ({"post": access(404, regulator=OK)}, "published_year"),
    "api-published-year-imports-list": ({"post": ANY_REGULATOR},),
    **records_of("past-years", "past_year", BOTH_SIDES, OWNERS),
    "api-past-year-imports-list": ({"post": ANY_MEMBER},),
    **records_of("reports", "report", BOTH_SIDES, OWNERS),
    "api-site-factors-list": ({"get": SIGNED_IN, "post": ANY_MEMBER},),
    "api-site-factors-detail": ({"get": BOTH_SIDES, "delete": OWNERS}, "site_factor"),
    **each("site-factors", "approve decline", {"post": REGULATOR}, "site_factor"),
    **each(
        "reports", "results pdf workbook inputs-workbook transcription stacks bundle", {"get": BOTH_SIDES}, "report"
    ),
    **each("reports", "ready amend withdraw-amendment copy recalculate", {"post": OWNERS}, "report"),
    **each("reports", "accept return", {"post": REGULATOR}, "report"),
    "api-reports-submit": ({"post": {**OWNERS, "officer": 403}}, "report"),
    "api-reports-document": ({"get": BOTH_SIDES, "put": OWNERS}, "report"),
    "api-reports-month": ({"put": OWNERS}, "report", "month"),
    "api-reports-monthly-sheet": ({"post": OWNERS}, "report"),
    "api-reports-projection": ({"get": OWNERS}, "report"),
    "api-reports-carried": ({"get post": OWNERS}, "report"),
    **dict.fromkeys(["api-sources-list", "api-attachments-list"], ({"get": MEMBERS, "post": OWNERS}, "report")),
    "api-sources-detail": ({f"get {WRITE}": MEMBERS}, "report", "source"),
    "api-attachments-detail": ({"get delete": MEMBERS}, "report", "attachment"),
    "api-attachments-content": ({"get": MEMBERS}, "report", "attachment"),
    "api-uploads-list": ({"get": MEMBERS, "post": OWNERS}, "report"),
    "api-uploads-detail": ({"get delete": MEMBERS}, "report", "upload"),
    "api-uploads-content": ({"get": MEMBERS}, "report", "upload"),
    "api-uploads-apply": ({"post": MEMBERS}, "report", "upload"),
    "api-factor-imports-list": ({"post": ADMINISTRATOR},),
    "api-factor-import-jobs-list": ({"get post": ADMINISTRATOR},),
    **each("factor-import-jobs", "detail changes", {"get": ONLY_ADMINISTRATOR}, "job"),
    "api-factor-import-jobs-apply": ({"post": ONLY_ADMINISTRATOR}, "job"),
    "api-findings-list": ({"get": BOTH_SIDES}, "report"),
    "api-findings-detail": ({"get": BOTH_SIDES, "patch": OWNERS}, "report", "finding"),
    "api-versions-list": ({"get": BOTH_SIDES}, "report"),
    **each(
        "versions",
        "detail document results verify compare bundle pdf workbook transcription stacks",
        {"get": BOTH_SIDES},
        "report",
        "number",
    ),
    "api-versions-file": ({"get": BOTH_SIDES}, "report", "number", "sha256"),
    "api-comments-list": ({"get post": BOTH_SIDES}, "report"),
    "api-notes-list": ({"get post": REGULATOR}, "report"),
    "api-operations-list": ({"get": SIGNED_IN},),
    "api-operations-detail": ({"get": SIGNED_IN}, "operation"),
    "api-estimates-list": ({"post": SIGNED_IN},),
    "api-estimates-detail": ({"get": MEMBERS}, "estimate"),
    **{
        f"api-{name}-list": ({"get": SIGNED_IN},)
        for name in (
            *("members", "changes", "cited-factors", "factors", "substances", "destinations", "anzsic-classes"),
            *("units", "methods"),
        )
    },
}
# Where a post is answered differently from a get.
POSTS = {"site-factor": REGULATOR, "invitation": access(OK, nobody=OK, regulator=403, far_regulator=403)}


def route_names(patterns):
    for pattern in patterns:
        if not isinstance(pattern, URLResolver):
            yield pattern.name
        elif pattern.namespace != "admin":
            yield from route_names(pattern.url_patterns)


def test_every_route_is_in_the_table():
    assert set(route_names(get_resolver().url_patterns)) == {*TABLE, *API_TABLE}


@pytest.fixture
def records(cast, facility, report, source):
    unit = facilities.unit_named(actor=cast.officer, facility=facility, name="Tower")
    link = invitations.invite_member(
        actor=cast.certifier, organisation=cast.organisation, email="a@example.com", role="officer"
    )
    invitations.invite_account(actor=cast.admin, email="b@example.com", jurisdiction="SA")
    attachment = attach(actor=cast.officer, source=source, file=ContentFile(b"Evidence", "approval.txt"))
    # A returned report has a version that the regulator may see, and a draft that they may not.
    version = submit(cast, report)
    review.decide(actor=cast.regulator, version=version, accept=False, message="Correct it.")
    return SimpleNamespace(
        version=version,
        part="limits",
        month="2024-07",
        job=start_import(actor=cast.admin, file=ContentFile(OWN.encode(), "own.csv"), reason="New."),
        limit=add_limit(cast, facility),
        plant=add_plant(cast.regulator),
        past_year=add_past_year(cast, facility, 2020),
        published_year=load(cast.regulator),
        upload=upload(cast, report, "a.csv", "Type,Service,Count\nValve,Gas,1\n"),
        attachment=attachment,
        sha256=attachment.sha256,
        export="transcription",
        number=1,
        finding=version.filing["checks"][0]["id"],
        count=facilities.save_equipment_count(
            actor=cast.officer, count=EquipmentCount(facility=facility), values=VALVES
        ),
        estimate=start_estimate(actor=cast.officer, document={}, organisation=None),
        api_token=use_token(create_token(actor=cast.officer, name="ERP")),
        site_factor=ask(cast, facility),
        organisation=cast.organisation,
        membership=Membership.objects.get(user=cast.officer),
        invitation=Invitation.objects.get(),
        account_invitation=AccountInvitation.objects.get(),
        token=link.split("/")[2],
        facility=facility,
        unit=unit,
        device=ControlDevice.objects.create(process_unit=unit, name="Scrubber"),
        test=make_test(cast, facility),
        tank=add_tank(cast, facility),
        point=add_point(cast, facility),
        report=report,
        source=source,
        method="spill",
        operation="npi-urea/solution",
    )


def url_of(name, path, records):
    return reverse(name, args=[getattr(value := getattr(records, key), "pk", value) for key in path])


def outcome(response):
    if response.status_code == 302 and response.url.startswith(reverse("login") + "?next="):
        return SIGN_IN
    return OK if response.status_code in (200, 302) else response.status_code


def on_both_databases(role):
    """The table is slow, so PostgreSQL gets one role from each side."""
    return () if role in ("certifier", "regulator") else pytest.mark.once


@pytest.mark.parametrize("role", [pytest.param(role, marks=on_both_databases(role)) for role in ROLES])
def test_every_route_as(cast, records, role):
    got, expected = {}, {}
    client = Client() if role == "nobody" else signed_in(getattr(cast, role))
    cookies = client.cookies
    for name, (allowed, *path) in TABLE.items():
        url = url_of(name, path, records)
        for method in ("get", "post"):
            client.cookies = deepcopy(cookies)  # the rollback restores the session, even after signing out
            with transaction.atomic():
                response = getattr(client, method)(url)
                transaction.set_rollback(True)
            if response.status_code != 405:
                got[name, method] = outcome(response)
                expected[name, method] = (POSTS.get(name, allowed) if method == "post" else allowed)[role]
        assert (name, "get") in got or (name, "post") in got
    assert got == expected


@pytest.mark.parametrize("role", ROLES)
def test_the_admin_is_for_administrators(cast, role):
    client = Client() if role == "nobody" else signed_in(getattr(cast, role))
    for name in ("index", "factors_storedfactor_changelist", "reporting_user_changelist", "reporting_user_add"):
        assert client.get(reverse(f"admin:{name}")).status_code == (200 if role == "admin" else 302)


@pytest.mark.parametrize(
    ("role", "read_only"),
    [
        *(pytest.param(role, False, marks=on_both_databases(role)) for role in ROLES),
        ("certifier", True),
        ("regulator", True),
    ],
)
def test_every_api_route_as(cast, records, role, read_only):
    api, got, expected = Api(getattr(cast, role, None), read_only=read_only), {}, {}
    api.get("units/")  # records the token's use, which each request below would otherwise write and roll back
    for name, (methods, *path) in API_TABLE.items():
        allowed = {method: who[role] for names, who in methods.items() for method in names.split()}
        for method in ("get", "post", "put", "patch", "delete"):
            with transaction.atomic():
                status = api.call(method, url_of(name, path, records)).status_code
                transaction.set_rollback(True)
            # An empty body may be refused, but only once the user has been let in.
            got[name, method] = OK if status < 300 or status in (400, 409) else status
            wanted = 401 if role == "nobody" else allowed.get(method, 405)
            expected[name, method] = 403 if read_only and wanted == OK and method != "get" else wanted
    assert got == expected


@pytest.mark.parametrize("role", ["outsider", "far_regulator", "admin"])
def test_no_list_shows_a_stranger_anything_of_the_organisation(cast, records, role):
    api = Api(getattr(cast, role))
    if role == "admin":
        del records.job  # it is the administrator's own
    for name, (methods, *path) in API_TABLE.items():
        if name.endswith("-list") and "get" in methods and not path:
            text = api.get(reverse(name)).text
            assert not any(str(record.pk) in text for record in vars(records).values() if hasattr(record, "pk"))
