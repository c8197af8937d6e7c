"""The leak rate and the mass leaked for each reading of a survey."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from calculations.core import finding_kinds
from calculations.core.citations import NPI_UREA, cite
from calculations.core.dates import DAY_S, seconds_of
from calculations.core.errors import InputError
from calculations.core.expressions import largest, named
from calculations.equations.leaks import (
    average_rate_kg_h,
    correlated_rate_kg_h,
    describe,
)
from calculations.equations.screening import Survey
from calculations.methods.leak_screening.correlations import Correlation, Curve
from calculations.tables.faults import counted, some
from calculations.working import Working
from factors.numbers import display

LARGEST_LISTED = 10
AVERAGE, PEGGED, ZERO, CORRELATION = range(4)
RULES = ("the average factor", "the pegged rate", "the default zero rate", "coefficient × screening value^exponent")


class Leaks:
    """Calculates the leak rate and mass for each reading. `field` names the input that holds the readings."""

    def __init__(
        self, working: Working, survey: Survey, hours: float, field: str, own: Mapping[tuple[str, str], Correlation]
    ) -> None:
        self.working, self.survey, self.hours, self.field, self.own = working, survey, hours, field, own
        self.period = period = working.context.period
        self.days, repeats = survey.days(period)
        if repeats:
            message = (
                f"Left out {counted(repeats, 'reading')} with the same component, date and value as another reading."
            )
            working.context.add_finding(finding_kinds.DUPLICATE_ROWS, message, field=field)
        day = (survey.seconds - seconds_of(period.start)) / DAY_S
        if ((day < 0) | (day >= period.days)).any():
            message = (
                "Some readings are from outside the period. Each reading applies until halfway to the same "
                "component's next reading. Check that the dates are right."
            )
            working.context.add_finding(finding_kinds.OUTSIDE_PERIOD, message, field=field)
        self.net = np.maximum(survey.ppmv - survey.background, 0)
        self.rule, self.rate = np.full(len(day), AVERAGE, np.int8), np.zeros(len(day))
        self.groups = [np.flatnonzero(survey.group == group) for group in np.flatnonzero(np.bincount(survey.group))]
        self.curves: dict[int, Curve] = {}
        for indices in self.groups:
            self._rate(indices)
        self.kg = self.rate * hours * self.days / period.days

    def _rate(self, indices: Any) -> None:
        """Set the leak rates for the readings of one equipment type and service."""
        working, survey, first = self.working, self.survey, int(indices[0])
        equipment, path = survey.equipment(first), survey.place(first, "reading")[0]
        curve = self.curves[survey.group[first]] = Curve(working, equipment, self.own.get(equipment), path)
        if not curve.exists:
            self.rate[indices] = self._average(indices)
            message = (
                f"{describe(*equipment)} has no correlation equation, so we used the average factor and not the "
                "readings."
            )
            working.context.add_finding(finding_kinds.NO_CORRELATION, message, field=self.field)
            return
        pegged, net = survey.pegged[indices], self.net[indices]
        unknown = indices[pegged & ~np.isin(survey.ppmv[indices], curve.ranges_ppmv)]
        survey.refuse(unknown, "reading", lambda index: curve.no_pegged_rate(survey.ppmv[index]))
        for ppmv in curve.ranges_ppmv:
            if len(found := indices[pegged & (survey.ppmv[indices] == ppmv)]):
                self.rule[found], self.rate[found] = PEGGED, curve.pegged_kg_h(ppmv)
        if len(found := indices[~pegged & (net == 0)]):
            self.rule[found], self.rate[found] = ZERO, curve.zero_kg_h()
        if len(found := indices[~pegged & (net > 0)]):
            coefficient, exponent = map(float, curve.constants)
            self.rule[found] = CORRELATION
            self.rate[found] = correlated_rate_kg_h(coefficient, exponent, self.net[found])
        if len(found := indices[np.isnan(net)]):
            self.rate[found] = self._average(found)
            message = (
                f"{describe(*equipment)}: we used the average factor for {counted(len(found), 'row')} with no "
                f"reading, such as {survey.name(found[0])}. Add the readings, or explain why there are none."
            )
            working.context.add_finding(finding_kinds.NOT_SCREENED, message, field=self.field)

    def _average(self, indices: Any) -> float:
        try:
            return average_rate_kg_h(self.working, *self.survey.equipment(indices[0]), self.field)
        except InputError as error:
            message = error.message
        self.survey.refuse(indices, "service", lambda _: message)
        return 0

    def itemised(self) -> list[float]:
        """Add a step to the working for each reading, and return the masses leaked."""
        working, survey, masses = self.working, self.survey, []
        for index in np.lexsort((survey.seconds, survey.component)):
            title = " on ".join(filter(None, [survey.name(index), survey.date(index)]))
            leaked = self._rate_step(title, index) * self.hours
            if self.days[index] < self.period.days:
                leaked = (
                    leaked * named(self.days[index], "Days", "d") / named(self.period.days, "Days in the period", "d")
                )
            masses.append(working.calculate(f"{title}: leaked", leaked, "kg", cite(NPI_UREA, "Eq. 11")))
        return masses

    def _rate_step(self, title: str, index: int) -> float:
        working, survey, rule = self.working, self.survey, self.rule[index]
        ppmv = named(survey.ppmv[index], "Reading", "ppmv")
        if survey.background[index] and rule in (ZERO, CORRELATION):
            net = largest(ppmv - named(survey.background[index], "Background", "ppmv"), 0)
            ppmv = working.calculate(f"{title}: screening value", net, "ppmv")
        if rule == CORRELATION:
            curve = self.curves[survey.group[index]]
            rate = correlated_rate_kg_h(*curve.constants, ppmv)
            return working.calculate(f"{title}: leak rate", rate, "kg/h", curve.citation)
        read = (
            "The component has no reading"
            if np.isnan(ppmv)
            else f"The instrument {'was pegged at' if rule == PEGGED else 'read'} {display(ppmv)} ppmv"
        )
        return working.value(f"{title}: leak rate", self.rate[index], "kg/h", f"{read}, so we used {RULES[rule]}.")

    def grouped(self, files: list[str]) -> list[float]:
        """Add a step to the working for each equipment type and rule, and return the masses leaked."""
        working, survey, masses = self.working, self.survey, []
        where = some(files) or "the source"
        working.note(
            "Survey",
            f"{counted(len(self.kg), 'reading')} of {counted(int(survey.component.max()) + 1, 'component')}. The "
            "screening value is the reading less its background. Each reading applies until halfway to the same "
            "component's next reading.",
        )
        for indices in self.groups:
            for rule, words in enumerate(RULES):
                if len(found := indices[self.rule[indices] == rule]):
                    title = f"{describe(*survey.equipment(found[0]))}: {counted(len(found), 'reading')}"
                    rate = working.sum_of_rows(
                        f"{title}: leak rate",
                        f"Σ({words} × share of the period)",
                        f"{counted(len(found), 'reading')} in {where}, such as {survey.name(found[0])}",
                        float(np.sum(self.rate[found] * self.days[found])) / self.period.days,
                        "kg/h",
                    )
                    masses.append(working.calculate(title, rate * self.hours, "kg", cite(NPI_UREA, "Eq. 11")))
        return masses

    def largest(self, share: float) -> list[dict[str, Any]]:
        """List the components that leaked most, each with its highest reading."""
        survey = self.survey
        totals = np.bincount(survey.component, self.kg)
        cut = np.partition(totals, -LARGEST_LISTED)[-LARGEST_LISTED] if len(totals) > LARGEST_LISTED else 0
        near = np.flatnonzero(totals >= cut * (1 - 1e-6))
        # Round before sorting, so that near ties are in the same order on every computer.
        top = near[np.argsort(-totals[near].astype(np.float32), kind="stable")[:LARGEST_LISTED]]
        among, listed = np.flatnonzero(np.isin(survey.component, top)), []
        for component in top:
            own = among[survey.component[among] == component]
            worst = own[np.nan_to_num(survey.ppmv[own], nan=-1).argmax()]
            listed.append(
                {
                    "component": survey.name(worst),
                    "equipment": describe(*survey.equipment(worst)),
                    "ppmv": None if np.isnan(survey.ppmv[worst]) else float(survey.ppmv[worst]),
                    "pegged": bool(survey.pegged[worst]),
                    "date": survey.date(worst),
                    "kg": float(totals[component]) * share,
                }
            )
        return listed
