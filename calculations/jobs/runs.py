"""Runs calculations in the background. A run is queued, claimed by one worker, and queued again if it is lost."""

import logging
import time
from dataclasses import fields
from datetime import timedelta
from typing import Any
from uuid import UUID

from celery import current_app
from django.db import InterfaceError, OperationalError, transaction
from django.db.models import F, Q
from django.dispatch import Signal
from django.utils import timezone

from calculations import __version__
from calculations.engine import estimate
from calculations.jobs.storage import Stored
from calculations.models import Run
from factors.library import Factor
from factors.models import InstalledLibrary, StoredFactor

logger = logging.getLogger(__name__)

MAX_ATTEMPTS = 3
LOST_IN_QUEUE_AFTER = timedelta(seconds=20)
WORKER_SILENT_AFTER = timedelta(minutes=2)
PROGRESS_EVERY_S = 0.5
_FACTOR_FIELDS = [field.name for field in fields(Factor)]

# Sent just before a run is marked as done, so that what a receiver stores is there when the result is first read.
# It has `run`, `result`, the engine's `progress` callback, and `is_wanted`, which says whether the result will be kept.
calculated = Signal()
# Sent once a run's result has been stored. It has `run`, as it was before the calculation, and `result`.
finished = Signal()


def queue_on_commit(task: str, *arguments: Any) -> None:
    """Queue a task once the transaction commits. If the broker is down, the save still succeeds."""

    def send() -> None:
        try:
            current_app.signature(task, args=arguments).apply_async()
        except Exception as error:
            logger.warning("%s could not be queued: %s", task, error)

    transaction.on_commit(send)


def start(document: dict[str, Any], files: dict[str, str] | None = None) -> Run:
    """Create a run for a document, and queue its calculation."""
    run = Run.objects.create(document=document, files=files or {})
    queue_on_commit("calculations.tasks.calculate", str(run.pk))
    return run


def execute(run_id: UUID | str) -> None:
    """Calculate a queued run. Called twice, or for a run that is gone, it does nothing."""
    run = Run.objects.filter(pk=run_id, status=Run.Status.QUEUED).first()
    if run is None:
        return
    claimed = Run.objects.filter(pk=run.pk, status=Run.Status.QUEUED, attempts=run.attempts).update(
        status=Run.Status.RUNNING, attempts=F("attempts") + 1, percent_done=0, touched_at=timezone.now()
    )
    if not claimed:
        return
    # If a later attempt takes the run over, this filter matches no row, so a late worker cannot overwrite the result.
    mine = Run.objects.filter(pk=run.pk, status=Run.Status.RUNNING, attempts=run.attempts + 1)
    reported = time.monotonic()

    def report(done: int, total: int) -> None:
        nonlocal reported
        if time.monotonic() - reported > PROGRESS_EVERY_S:
            mine.update(percent_done=100 * done // total, touched_at=timezone.now())
            reported = time.monotonic()

    try:
        result = estimate(run.document, InstalledLibrary(), report, files=Stored(run.files))
        calculated.send(Run, run=run, result=result, progress=report, is_wanted=mine.exists)
    except (OperationalError, InterfaceError):
        raise  # the database is unreachable, and `requeue_stale` will queue the run again
    except Exception as error:
        logger.exception("Run %s failed.", run.pk)
        failure = (
            f"The calculation stopped on a fault in Stackledger ({type(error).__name__}). Tell your administrator."
        )
        mine.update(status=Run.Status.FAILED, failure=failure, engine_version=__version__)
        return
    is_kept = mine.update(
        status=Run.Status.DONE,
        percent_done=100,
        touched_at=timezone.now(),
        engine_version=__version__,
        result=result.as_json(),
        operations="".join(f"\n{path}" for path in result.operations) + "\n",
        factors=[{name: getattr(factor, name) for name in _FACTOR_FIELDS} for factor in result.factors],
    )
    if is_kept:
        finished.send(Run, run=run, result=result)


def is_current(run: Run, document: dict[str, Any]) -> bool:
    """Whether a run's result, now or when it finishes, is the one for this document, these factors and this engine."""
    if run.document != document:
        return False
    if not run.finished:
        return True
    today = StoredFactor.objects.library(run.operations.split("\n"))
    return run.engine_version == __version__ and set(run.used_factors) == set(today)


def requeue_stale(*, everything: bool = False) -> None:
    """Queue again the runs whose message or worker was lost. `everything` is for a sole worker as it starts."""
    now = timezone.now()
    lost = Q(status=Run.Status.QUEUED, touched_at__lte=now if everything else now - LOST_IN_QUEUE_AFTER)
    silent = Q(status=Run.Status.RUNNING, touched_at__lte=now if everything else now - WORKER_SILENT_AFTER)
    Run.objects.filter(silent, attempts__gte=MAX_ATTEMPTS).update(
        status=Run.Status.FAILED,
        engine_version=__version__,
        failure=(
            f"The background worker stopped during each of {MAX_ATTEMPTS} attempts at this calculation. Tell your "
            "administrator."
        ),
    )
    for run_id in list(Run.objects.filter(lost | silent).values_list("pk", flat=True)):
        if Run.objects.filter(lost | silent, pk=run_id).update(status=Run.Status.QUEUED, touched_at=now):
            queue_on_commit("calculations.tasks.calculate", str(run_id))
