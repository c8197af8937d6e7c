"""Registers the web application with Django."""

from typing import Any

from django.apps import AppConfig


class ReportingConfig(AppConfig):
    name = "reporting"

    def ready(self) -> None:
        import reporting.tasks  # noqa: F401  (registers them)
        from calculations.jobs.runs import calculated
        from factors.services import factors_changed

        factors_changed.connect(_queue_recalculation)
        calculated.connect(_record_factor_effect)
        calculated.connect(_keep_figures)


def _queue_recalculation(operations: list[str], **kwargs: Any) -> None:
    from reporting.services import recalculation

    recalculation.begin(operations)


def _record_factor_effect(signal: Any, sender: Any, **calculation: Any) -> None:
    from reporting.services import factor_effects

    factor_effects.record_effect(**calculation)


def _keep_figures(run: Any, result: Any, is_wanted: Any, **kwargs: Any) -> None:
    from reporting.services import figures

    figures.keep_from_run(run, result, is_wanted)
