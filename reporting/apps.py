"""Registers the web application with Django."""

import gc
from typing import Any

from django.apps import AppConfig

# A calculation makes tens of thousands of objects. At Python's usual 700, it spends much of its time seeking garbage.
OBJECTS_BETWEEN_COLLECTIONS = 50_000


class ReportingConfig(AppConfig):
    name = "reporting"

    def ready(self) -> None:
        import reporting.tasks  # noqa: F401  (registers them)
        from calculations.jobs.runs import calculated, finished
        from factors.services import factors_changed

        gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
        factors_changed.connect(_queue_recalculation)
        calculated.connect(_record_factor_effect)
        finished.connect(_queue_projection)
        calculated.connect(_keep_figures)


def _queue_recalculation(operations: list[str], **kwargs: Any) -> None:
    from reporting.services import recalculation

    recalculation.begin(operations)


def _record_factor_effect(signal: Any, sender: Any, **calculation: Any) -> None:
    from reporting.services import factor_effects

    factor_effects.record_effect(**calculation)


def _queue_projection(run: Any, result: Any, **kwargs: Any) -> None:
    from calculations.jobs.runs import queue_on_commit
    from reporting.models import Projection

    if run.document.get("monthly") or result.files or Projection.objects.filter(report__run=run.pk).exists():
        queue_on_commit("reporting.tasks.project_run", str(run.pk))


def _keep_figures(run: Any, result: Any, is_wanted: Any, **kwargs: Any) -> None:
    from reporting.services import figures

    figures.keep_from_run(run, result, is_wanted)
