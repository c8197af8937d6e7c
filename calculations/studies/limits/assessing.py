"""Gives each licence limit its verdict, its findings and its list of exceedances."""

from collections.abc import Mapping, Sequence
from typing import Any

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.errors import InputError
from calculations.core.expressions import named, tidied
from calculations.core.result import WARNING, Assessment, Result
from calculations.document.limits import KINDS, Limit
from calculations.method import Source
from calculations.studies.limits.allowed import SUFFIXES, allowed_amount
from calculations.studies.limits.chart import chart_of
from calculations.studies.limits.comparing import Comparison
from calculations.studies.limits.listing import exceedances, longest_gaps
from calculations.studies.limits.outcome import READINGS_ABOVE, Doubt, Outcome, nearest_rank
from calculations.working import Working
from factors.numbers import display_apart, exceeds, without_noise

MET, EXCEEDED, NOT_CHECKED = "met", "exceeded", "not checked"
MET_WHERE_CHECKED, MET_ON_THE_MEAN = "met where checked", "met on the mean"
MAX_IN_WORKING = 10


def limits(context: Context, given: Sequence[Limit], sources: Sequence[Source], result: Result) -> list[Assessment]:
    """Check each licence limit, and warn about any that is exceeded or cannot be checked in full."""
    by_id = {source.id: source for source in sources}
    return [_Check(context, limit).assessment(by_id, result) for limit in given]


def _highest(outcome: Outcome) -> float:
    return max((item.value for item in outcome.compared if item.counts), default=-1)


class _Check:
    def __init__(self, context: Context, limit: Limit) -> None:
        self.context, self.limit, self.working = context, limit, Working(context)
        self.unit, self.field = limit.measured.unit, f"limits.{limit.id}"
        self.figures: dict[str, float] = {}
        self.details: dict[str, Any] = {"kind": KINDS[limit.kind], "terms": limit.terms}

    def assessment(self, sources: Mapping[str, Source], result: Result) -> Assessment:
        """Compare the limit with the report, and return the outcome with its working."""
        limit = self.limit
        try:
            self.figures[f"allowed_{SUFFIXES[self.unit]}"] = allowed = allowed_amount(self.working, limit)
            self.details |= {"allowed": allowed, "unit": self.unit}
            comparison = Comparison(self.working, limit, sources, result, allowed)
            outcomes = comparison.outcomes()
            if not any(exceeds(_highest(outcome), allowed) for outcome in outcomes):
                self._refuse_if_unproven(outcomes, allowed, result)
        except InputError as error:
            cause = error.message.removesuffix(".")
            message = (
                f"The limit “{limit.id}” cannot be checked: {cause}. Correct the limit or the data, or explain why no "
                "check is possible."
            )
            self.context.add_finding(finding_kinds.LIMIT_NOT_CHECKED, message, field=self.field)
            self.working.note("Not checked", message)
            self.details |= {"status": NOT_CHECKED, "verdict": f"Not checked: {cause}"}
        else:
            self._judge(outcomes, comparison, allowed)
        figures = {name: value if type(value) is int else float(value) for name, value in self.figures.items()}
        return Assessment(limit.id, limit.id, figures, self.working.steps, limit.source, self.details)

    def _refuse_if_unproven(self, outcomes: list[Outcome], allowed: float, result: Result) -> None:
        if any(exceeds(outcome.at_most, allowed) for outcome in outcomes):
            raise InputError("", "results below their detection limit may still be above this limit")
        gap = None if self.limit.source else result.gaps.get(self.limit.substance or "")
        if gap and (self.limit.medium in (None, "air") or gap.covers(self.limit.medium or "")):
            raise InputError("", "a part of the facility's emission is not estimated")

    def _judge(self, outcomes: list[Outcome], comparison: Comparison, allowed: float) -> None:
        compared, unit = [item for outcome in outcomes for item in outcome.compared], self.unit
        worst = max((item for item in compared if item.counts), key=lambda item: item.value)
        is_exceeded = exceeds(worst.value, allowed)
        self.figures |= {f"actual_{SUFFIXES[unit]}": worst.value, "exceeded": int(is_exceeded)}
        self.details["actual"] = worst.value
        self.details["compared"] = [
            {**vars(item), "value": float(item.value), "exceeds": exceeds(item.value, allowed)} for item in compared
        ]
        above = self._list(outcomes, allowed, with_numbers=comparison.has_new_terms)
        if allowed:
            margin = 100 * (1 - without_noise(worst.value / allowed))
            self.figures["margin_pct"] = self.working.calculate(
                "Margin", tidied(100 * (1 - named(worst.value, "Actual", unit) / allowed), margin), "%"
            )
        if is_exceeded:
            actual, most = display_apart(worst.value, allowed)
            what = worst.what[0].lower() + worst.what[1:]
            oxygen = f" at {self.limit.reference_oxygen} oxygen" if self.limit.reference_oxygen else ""
            message = (
                f"The limit “{self.limit.id}” allows {most} {unit}{oxygen}, and {what} is {actual} {unit}. "
                f"{above}Correct the figure, or explain what was done about the exceedance."
            )
            substance = self.limit.substance or ""
            self.context.add_finding(finding_kinds.LIMIT_EXCEEDED, message, field=self.field, substance=substance)
        # A monitor covers the time that a test or an observer leaves out.
        monitored = [outcome for outcome in outcomes if outcome.is_continuous]
        doubts = [*comparison.doubts, *(doubt for outcome in monitored or outcomes for doubt in outcome.doubts)]
        self._give_verdict([x for x in doubts if not (is_exceeded and x.kind is READINGS_ABOVE)], is_exceeded)

    def _list(self, outcomes: list[Outcome], allowed: float, *, with_numbers: bool) -> str:
        """List and chart each source's results, with the source that matters most first. Return its summary."""
        listed = [outcome for outcome in outcomes if outcome.results]
        listed.sort(key=lambda x: (exceeds(_highest(x), allowed), x.is_continuous, _highest(x)), reverse=True)
        records = [self._record(outcome, allowed, with_numbers, is_first=outcome is listed[0]) for outcome in listed]
        self.details["records"] = records
        return f"{records[0]['summary']} " if records and records[0]["exceedances"] else ""

    def _record(self, outcome: Outcome, allowed: float, with_numbers: bool, *, is_first: bool) -> dict[str, Any]:
        assert outcome.results
        results = outcome.results
        found = exceedances(results, allowed, self.unit, each_counts=outcome.each_counts, with_numbers=with_numbers)
        summary, count = found.summary, len(results.values)
        if found.rows and self.limit.percentile and not outcome.each_counts:
            summary += f" The percentile allows {count - nearest_rank(count, self.limit.percentile):,} above the limit."
        title = "Exceedances" if outcome.each_counts else "Above the limit"
        if is_first and with_numbers:
            self.figures |= {"results": len(results.values), "results_above": int((results.values > allowed).sum())}
            self.figures |= {"exceedances": found.count} if outcome.each_counts else {}
            self.figures |= {} if found.seconds is None else {"above_h": found.seconds / 3600}
        if is_first and (with_numbers or self.limit.opacity):
            self.figures |= outcome.figures
        if found.rows:
            times = [
                f"{row['start']}, {row['name'] or 'for ' + row['length']}, {row['peak']} {self.unit}"
                for row in found.rows[:MAX_IN_WORKING]
            ]
            lead = f"The first {MAX_IN_WORKING} listed are: " * (len(found.rows) > MAX_IN_WORKING)
            self.working.note(title, f"{found.summary} {lead}{'; '.join(times)}.")
        gaps, gaps_title = longest_gaps(results)
        return {
            "source": outcome.source,
            "title": title,
            "summary": summary,
            "exceedances": found.rows,
            "coverage": outcome.coverage,
            "gaps_title": gaps_title,
            "gaps": gaps,
            "chart": chart_of(results, allowed),
        }

    def _give_verdict(self, doubts: list[Doubt], is_exceeded: bool) -> None:
        on_the_mean = any(doubt.kind is READINGS_ABOVE for doubt in doubts)
        status = EXCEEDED if is_exceeded else MET_ON_THE_MEAN if on_the_mean else MET_WHERE_CHECKED if doubts else MET
        causes = "; ".join(dict.fromkeys(doubt.cause for doubt in doubts))
        verdict = status.capitalize() + (f"{', and' if is_exceeded else ', but'} {causes}" if causes else "")
        self.details |= {"status": status, "verdict": verdict}
        self.working.note("Verdict", f"{verdict}.")
        # An officer explains one finding of each code for a limit, so its doubts of one code share a message.
        for code in dict.fromkeys(doubt.kind.code for doubt in doubts if doubt.kind):
            own = [(doubt, doubt.kind) for doubt in dict.fromkeys(doubts) if doubt.kind and doubt.kind.code == code]
            kind = max((kind for _, kind in own), key=lambda kind: kind.level == WARNING)
            lead = "is met by the period's mean, but" if kind is READINGS_ABOVE else "is checked only in part:"
            causes, advice = "; ".join(x.cause for x, _ in own), " ".join(dict.fromkeys(x.advice for x, _ in own))
            message = f"The limit “{self.limit.id}” {lead} {causes}. {advice}"
            self.context.add_finding(kind, message, field=self.field, substance=self.limit.substance or "")
