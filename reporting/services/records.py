"""The steps of every change: check the role, lock, write, record who changed what, and recalculate."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import ProtectedError, RestrictedError
from django.utils import dateformat, timezone
from django.utils.text import slugify
from pydantic import ValidationError as InputsError

from calculations.core.errors import InputError, problems_from
from calculations.document.reading import check_shape
from calculations.inputs import Inputs
from reporting.models import Change, Facility, Organisation, ProcessUnit, Record, Report, User, Version
from reporting.services import calculation
from reporting.services.access import require_member
from reporting.services.errors import Invalid, Refused, Stale
from reporting.services.history import record_change

AnyRecord = TypeVar("AnyRecord", bound=Record)

_KEPT = "cannot be deleted: a submitted version is a legal record, and is kept."
_locked: ContextVar[Any] = ContextVar("locked", default=None)


@contextmanager
def editing(actor: User, record: Record) -> Iterator[None]:
    """Lock the record's facility for one transaction. Blocks may nest: drafts are recalculated once, at the end."""
    owners = record.owners
    facility = owners.get("facility")
    held: Facility | Organisation = owners["organisation"] if not facility or facility._state.adding else facility
    if _locked.get() == held.pk:
        yield
        return
    with transaction.atomic():
        require_member(actor, owners["organisation"])
        calculation.lock(held)
        token = _locked.set(held.pk)
        try:
            yield
        finally:
            _locked.reset(token)
        if isinstance(held, Facility):
            calculation.refresh_drafts(held.pk)


@contextmanager
def changing(actor: User, record: AnyRecord, revision: int | None) -> Iterator[AnyRecord]:
    """Create or update a record. `revision` is the one that the user last saw, or None to skip that check."""
    with editing(actor, record):
        adding = record._state.adding
        if not adding:
            reload(record, revision)
        require_editable(record)
        before = None if adding else record.snapshot()
        yield record
        if (after := record.snapshot()) != before:
            if not adding:
                record.revision += 1
                record.save(update_fields=["revision", "updated_at"])
            record_change(actor, record, "created" if adding else "changed", before, after)
            touch_report(record)


def write(record: Record, values: dict[str, Any]) -> None:
    """Set a record's fields, check them, and save it if any differs."""
    changed = record._state.adding or any(getattr(record, name) != value for name, value in values.items())
    for name, value in values.items():
        setattr(record, name, value)
    try:
        record.full_clean(exclude=[field.name for field in record._meta.fields if not field.editable])
    except ValidationError as error:
        raise Invalid.from_django(error) from None
    if changed:
        record.save()


def delete_record(*, actor: User, record: Record, revision: int | None = None) -> None:
    """Delete a record with all that belongs to it, unless something else still uses it."""
    with editing(actor, record):
        reload(record, revision)
        require_editable(record)
        reports = Report.objects.filter(**{"facility" if isinstance(record, Facility) else "pk": record.pk})
        if reports.exclude(latest_version=None).exists():
            raise Refused(f"“{record}” {_KEPT}")
        record_change(actor, record, "deleted", record.snapshot())
        touch_report(record)
        calculation.discard_runs(reports)
        try:
            type(record).objects.filter(pk=record.pk).delete()
        except (ProtectedError, RestrictedError) as error:
            raise Refused(in_use(record, error.args[1])) from None


def in_use(record: Record, users: Any) -> str:
    if any(isinstance(user, Version) for user in users):
        return f"“{record}” {_KEPT}"
    names = sorted({f"{user._meta.verbose_name} “{user}”{_where(user, record)}" for user in users})
    more = f" and {len(names) - 5} more" if len(names) > 5 else ""
    advice = " If it is shut down, give the day that it was retired." if isinstance(record, ProcessUnit) else ""
    return f"“{record}” cannot be deleted while it is used by {', '.join(names[:5])}{more}.{advice}"


def _where(user: Any, record: Record) -> str:
    report = user.owners.get("report")
    return f" ({report.period})" if report and report != record.owners.get("report") else ""


def checked(model: type[Inputs], data: Any) -> dict[str, Any]:
    """Validate inputs and return them in the document's form, or raise `Invalid`."""
    try:
        return model.model_validate(check_shape(data)).written()
    except InputError as error:
        raise Invalid.at(error.field, error.message) from None
    except InputsError as error:
        raise Invalid(problems_from(error, model, None)) from None


def reload(record: Record, revision: int | None) -> None:
    """Read a record again under the lock. Refuse if someone has saved the record since `revision`."""
    try:
        record.refresh_from_db()
    except record.DoesNotExist:
        raise Refused(f"This {record._meta.verbose_name} has just been deleted.") from None
    if revision is not None and revision != record.revision:
        last = Change.objects.filter(record_id=record.pk).first()
        who = f"{last.actor or 'Stackledger'}" if last else "Someone"
        when = dateformat.format(timezone.localtime(record.updated_at), "j M Y, H:i")
        raise Stale(f"{who} saved this {record._meta.verbose_name} ({when}) after you opened it.")


def require_editable(record: Record) -> None:
    report = record.owners.get("report")
    if report is not None and Report.objects.filter(pk=report.pk).exclude(status__in=Report.EDITABLE).exists():
        raise Refused("This report has been submitted, so it cannot be changed. Amend it first.")


def free_key(siblings: Any, name: str, default: str) -> str:
    """Make a key from a name, such that none of the records in the queryset `siblings` has it."""
    stem = slugify(name)[:60] or default
    taken = set(siblings.filter(key__startswith=stem).values_list("key", flat=True))
    return next(key for n in range(1, len(taken) + 2) if (key := stem if n == 1 else f"{stem}-{n}") not in taken)


def touch_report(record: Record) -> None:
    if (report := record.owners.get("report")) is not None:
        Report.objects.filter(pk=report.pk).update(updated_at=timezone.now())
