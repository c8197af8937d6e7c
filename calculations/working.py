"""The working of one figure, written down as it is calculated."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from calculations.context import Context
from calculations.core import finding_kinds
from calculations.core.errors import InputError
from calculations.core.expressions import Term, in_figures, in_words, largest, named, sealed, total
from calculations.core.months import Shape, month_name, months_named
from calculations.core.result import Step
from calculations.inputs.monthly import ByMonth
from calculations.tables.account import Account
from calculations.tables.faults import refuse
from calculations.tables.files import Opened, Parsed
from factors.library import DOUBTFUL, IMPLAUSIBLE, STATUSES, WITHDRAWN, Factor
from factors.numbers import display, display_exact
from factors.substances import label
from factors.units import TIME, Quantity, parse_unit

MIN_FACTORS_IN_A_TABLE = 4


def non_detect_rule(rule: str | None) -> tuple[float, str]:
    """Return the share of its detection limit that a non-detect counts as, and that share in words."""
    return {"half": (0.5, "half the limit"), "zero": (0, "zero"), "limit": (1, "the limit")}[rule or "half"]


class Working:
    """The steps that lead to one figure.

    Each call records a step, and returns its figure as a named term. Arithmetic on those figures is traced, so
    `calculate` can print an equation that is the very one which gave the number.
    """

    def __init__(self, context: Context) -> None:
        self.context = context
        self.steps: list[Step] = []
        self.factors: dict[str, Factor] = {}
        # The monthly series that the figure rests on. A method that knows its own months sets `months` instead.
        self.series: list[ByMonth] = []
        self.months: Shape | None = None

    def fork(self) -> "Working":
        """Continue from the steps so far, for one substance."""
        fork = Working(self.context)
        fork.steps, fork.factors = list(self.steps), dict(self.factors)
        fork.series, fork.months = list(self.series), self.months
        return fork

    @property
    def shape(self) -> Shape | None:
        """How the figure is shared among the months: as the method says, or like its amount, or like its hours."""
        if not (followed := sorted(self.series, key=lambda series: series.unit.dimension == TIME)):
            return self.months
        missing = tuple(sorted({month for series in self.series for month in series.missing}))
        return replace(self.months or followed[0].shape, missing=missing)

    def _record(self, step: Step) -> float:
        self.steps.append(step)
        return named(step.value or 0.0, step.title, step.unit)

    def given(self, title: str, quantity: Quantity, unit: str | None = None) -> float:
        """An input, in the unit that the equation needs."""
        symbol = parse_unit(unit or quantity.unit.symbol).symbol
        if isinstance(quantity, ByMonth):
            quantity = Quantity(self._sum_of_months(title, quantity), quantity.unit)
            if symbol == quantity.unit.symbol:
                return quantity.value
        value = float(quantity.to(symbol))
        if symbol == quantity.unit.symbol:
            exact = "" if display(value) == display_exact(value) and not quantity.bound else f"In full: {quantity}"
            return self._record(Step("input", title, "", exact, value, symbol))
        zero, one = (Quantity(number, quantity.unit).to(symbol) for number in (0, 1))
        entered = quantity.value if isinstance(quantity.value, Term) else named(quantity.value, "Entered")
        # Temperatures differ by an offset as well as by a multiplier.
        expression, inputs = sealed(entered * (one - zero) + zero if zero else entered * one)
        stated = f"{display(entered)} {quantity.unit.symbol}" if entered is quantity.value else str(quantity)
        words = stated if zero else f"{stated} × {display(one, 7)}"
        return self._record(Step("conversion", title, "", words, value, symbol, "", expression, inputs))

    def _sum_of_months(self, title: str, amount: ByMonth) -> float:
        self.series.append(amount)
        unit, share_pct = amount.unit.symbol, amount.link.share_pct
        lacks = (
            f" It has no figure for {months_named(amount.missing)}, so this is only a part of the period's amount."
            if amount.missing
            else ""
        )
        self.note("Monthly series", f"{amount.name}.{lacks}")
        whole = total(named(value, month_name(month, short=True), unit) for month, value in amount.months.items())
        if share_pct == 100:
            return self.calculate(title, whole, unit)
        whole, share = (
            self.calculate("Sum of the months", whole, unit),
            self.value("Share of the series", share_pct, "%"),
        )
        return self.calculate(title, whole * share / 100, unit)

    def value(self, title: str, value: float, unit: str = "", remark: str = "") -> float:
        """A plain number that was entered, or a figure that was worked out elsewhere."""
        return self._record(Step("input", title, "", remark, float(value), unit))

    def default(self, title: str, value: float, unit: str, why: str, citation: str = "") -> float:
        """A figure that is used because none was entered."""
        return self._record(Step("default", title, "", why, float(value), unit, citation))

    def constant(self, title: str, value: float, unit: str, citation: str) -> float:
        """A published constant of an equation, which is not in the factor library."""
        return self._record(Step("input", title, "", "", float(value), unit, citation))

    def note(self, title: str, remark: str, citation: str = "") -> None:
        self.steps.append(Step("note", title, "", remark, None, "", citation))

    def calculate(self, title: str, result: float, unit: str, citation: str = "") -> float:
        """Record some arithmetic on earlier figures, as in `calculate("Net spill", spilled - recovered, "kg")`."""
        if not isinstance(result, Term) or not result.operator:
            return self._record(Step("input", title, "", "", float(result), unit, citation))
        words, figures = in_words(result), in_figures(result)
        return self._record(Step("equation", title, words, figures, float(result), unit, citation, *sealed(result)))

    def sum_of_rows(self, title: str, summed: str, rows: str, value: float, unit: str, citation: str = "") -> float:
        """Record a sum over too many rows to show. `summed` says what each adds, and `rows` names the file and rows."""
        return self._record(Step("sum", title, summed, rows, float(value), unit, citation))

    def equation(self, title: str, equation: str, working: str, value: float, unit: str, citation: str = "") -> float:
        """Release 0.1.0's way to record a step, whose words are not tied to its value. Use `calculate`."""
        return self._record(Step("equation", title, equation, working, float(value), unit, citation))

    def total(self, title: str, values: Sequence[float], unit: str = "kg") -> float:
        return values[0] if len(values) == 1 else self.calculate(title, total(values), unit)

    def largest(self, title: str, values: Sequence[float], unit: str) -> float:
        return max(values, default=0.0) if len(values) < 2 else self.calculate(title, largest(*values), unit)

    def mean(self, title: str, values: Sequence[float], unit: str) -> float:
        return values[0] if len(values) == 1 else self.calculate(title, total(values) / len(values), unit)

    def factor(self, title: str, factor: Factor, field: str, unit: str | None = None) -> float:
        """A published figure, as printed or in another `unit`."""
        self.cite(title, factor, field)
        printed = named(factor.number, title, factor.unit)
        return printed if unit in (None, factor.unit) else self.given(title, Quantity.of(printed, factor.unit), unit)

    def cite(self, title: str, factor: Factor, field: str) -> None:
        """Put a factor in the working. A withdrawn one is refused, and a doubtful one gives a finding."""
        name = ", ".join(filter(None, [factor.operation_name, label(factor.substance), factor.case]))
        if factor.status == WITHDRAWN:
            raise InputError(field, f"This factor is withdrawn ({name}). {factor.note}".strip())
        if not factor.value:
            raise InputError(field, f"The library has no value for this factor ({name}). Ask an administrator.")
        if factor.status in (DOUBTFUL, IMPLAUSIBLE):
            self._warn_of_doubt(factor, name, field)
        remarks = [
            f"{name}.",
            f"Rating {factor.rating}." if factor.rating else "",
            f"Range {factor.low} to {factor.high}." if factor.low else "",
            f"Revision {factor.revision} of this installation's library." if factor.revision > 1 else "",
            f"{STATUSES[factor.status]}." if factor.status in (DOUBTFUL, IMPLAUSIBLE) else "",
            factor.note,
        ]
        remark = " ".join(filter(None, remarks))
        formula, value = (f"{factor.value} {factor.unit}", None) if factor.is_formula else ("", factor.number)
        self.steps.append(Step("factor", title, formula, remark, value, factor.unit, factor.citation))
        self.factors[factor.key] = factor

    def _warn_of_doubt(self, factor: Factor, name: str, field: str) -> None:
        """Give one warning for each doubtful factor, or one for a whole table that has the same doubt."""
        alike = [x for x in self.context.peek(factor.path) if (x.status, x.note) == (factor.status, factor.note)]
        if len({other.substance for other in alike}) >= MIN_FACTORS_IN_A_TABLE:
            message, substance = f"Several factors for {factor.operation_name} are doubtful.", ""
        else:
            message = f"The factor {factor.value} {factor.unit} ({name}) is {STATUSES[factor.status].lower()}."
            substance = factor.substance
        message = f"{message} {factor.note}".strip()
        self.context.add_finding(finding_kinds.DOUBTFUL_FACTOR, message, field=field, substance=substance)

    def read(
        self, names: list[str], settings: Any, reader: Callable[[Opened], Parsed], *, account: bool = True
    ) -> Parsed:
        """Read a source's files. `settings` is every input that the reader's answer depends on, as JSON.

        A method that goes on to leave out more rows passes `account=False`, and calls `account` when it has.
        """
        context, seen = self.context, dict[str, str]()
        for name in names:
            sha256 = context.files.sha256(name)
            if context.expected_hashes.get(name, sha256) != sha256:
                refuse(
                    name, "this is not the file whose SHA-256 the document gives. To use it, remove that from files."
                )
            if sha256 in seen:
                refuse(name, f"this is the same file as {seen[sha256]}. Keep one.")
            seen[sha256] = name
            self.note("File", f"{name}, with SHA-256 {sha256[:16]}…")
        parsed = context.files.parse(names, [settings, context.period.written()], reader)
        for code, level, message in parsed.remarks:
            if code:
                context.find(code, level, message, field="file")
        self.note("How it was read", " ".join(message for *_, message in parsed.remarks))
        if account:
            self.account(names, parsed.remarks.accounts)
        return parsed

    def account(self, names: list[str], accounts: list[Account]) -> None:
        """Say what became of each file's rows, in the working and in the result."""
        for tally in accounts:
            name = max((name for name in names if tally.label.startswith(name)), key=len, default=tally.label)
            account = tally.closed(self.context.source or "", name)
            self.note(f"Rows of {account.label}", f"{account.summary}.")
            self.context.accounts.append(account)

    def hours(self, hours: Quantity, field: str = "hours", title: str = "Operating hours") -> float:
        """Operating hours, which must fit in the period."""
        self.context.check_hours(hours, field)
        self.context.hours_used |= field == "hours"
        return self.given(title, hours, "h")

    def amount(self, title: str, amount: Quantity, hours: Quantity | None, unit: str) -> float:
        """The period's amount in `unit`, from a total, or from a rate and its hours."""
        if amount.unit.per != TIME:
            return self.given(title, amount, unit)
        if hours is None:
            raise InputError("hours", f"{amount} is a rate. Give the operating hours, or the period's total instead.")
        rate = self.given(f"{title}, rate", amount, f"{unit}/h")
        return self.calculate(f"{title} in the period", rate * self.hours(hours), unit)

    def measured(self, title: str, result: Quantity, unit: str, rule: str | None, substance: str) -> float:
        """A laboratory result, which may be below its detection limit."""
        value = self.given(title, result, unit)
        if not result.bound:
            return value
        share, words = non_detect_rule(rule)
        message = f"{label(substance)}: results below the detection limit count as {words}."
        self.context.add_finding(finding_kinds.NON_DETECT, message, field="non_detect", substance=substance)
        title = f"{title}, below the detection limit"
        if rule is None:
            return self.default(title, value * share, unit, "Counted as half the limit, as no other rule was chosen.")
        return self.calculate(f"{title}, counted as {words}", value * share, unit)
