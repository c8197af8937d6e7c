"""Reading numbers as people type them, and rounding them for display."""

import re
from decimal import ROUND_HALF_UP, Decimal

DISPLAY_FIGURES = 5
LARGEST = 1e18
SMALLEST = 1e-30

_PLAIN = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d+)?", re.ASCII)
_WITH_DECIMAL_COMMA = re.compile(r"[+-]?(0|[1-9]\d{0,2}([. ])\d{3}(\2\d{3})*),\d+", re.ASCII)
_ONE_COMMA = re.compile(r"[+-]?\d+,\d+", re.ASCII)


def parse_number(text: str) -> float:
    """Read a number. Its decimal mark is a point, or a comma that can be nothing else.

    A lone comma may be either mark, and a wrong guess is a thousandfold error, so it is refused.

    >>> parse_number("0,5"), parse_number("1.250,5")
    (0.5, 1250.5)
    >>> parse_number("1,250,000"), parse_number("8 760"), parse_number("1.9e-5")
    (1250000.0, 8760.0, 1.9e-05)
    """
    typed = text if _PLAIN.fullmatch(text) else _without_separators(text)
    number = float(typed)
    if not SMALLEST <= abs(number) <= LARGEST and Decimal(typed):
        raise ValueError(f"'{typed[:40]}' is too large or too small to be a real figure. Check the number.")
    return number or 0.0


def _without_separators(text: str) -> str:
    typed = " ".join(text.replace("−", "-").split())
    if _WITH_DECIMAL_COMMA.fullmatch(typed):
        typed = re.sub("[. ]", "", typed).replace(",", ".")
    if _ONE_COMMA.fullmatch(typed):
        decimal, whole = float(typed.replace(",", ".")), float(typed.replace(",", ""))
        raise ValueError(f"'{typed}' could be {decimal:.15g} or {whole:.15g}. Write the one you mean, with no comma.")
    if _GROUPED.fullmatch(typed):
        typed = typed.replace(",", "").replace(" ", "")
    if not _PLAIN.fullmatch(typed):
        raise ValueError(f"'{typed[:40]}' is not a number. Write digits with a decimal point, such as 1250.5.")
    return typed


def without_noise(value: float) -> float:
    """Round to 12 significant figures, so that floating-point error cannot decide a comparison.

    >>> without_noise(0.1 + 0.2) == 0.3
    True
    """
    return float(f"{value:.12g}")


def exceeds(value: float, bound: float) -> bool:
    """Whether a value is above a bound, ignoring floating-point error.

    >>> exceeds(0.1 + 0.2, 0.3), exceeds(0.31, 0.3)
    (False, True)
    """
    return bool(value > bound) and without_noise(value) > without_noise(bound)


def display(value: float, figures: int | None = None) -> str:
    """Round for people, by significant figures, so that nothing small shows as 0.

    Without `figures`, it keeps five, and every digit before the point.

    >>> display(82125.0), display(1234567.8), display(0.05256), display(405.33412), display(82500, 2)
    ('82,125', '1,234,568', '0.05256', '405.33', '83,000')
    >>> display(6.6e-9)
    '6.6e-9'
    """
    number = _round(value, figures)
    return f"{number:,f}" if -7 < number.adjusted() < 15 else f"{number:e}"


def display_apart(value: float, bound: float, figures: int | None = None) -> tuple[str, str]:
    """Round two numbers that a decision compares, and keep enough digits that unequal ones look unequal.

    >>> display_apart(399.9996, 400), display_apart(45.0003, 45), display_apart(0.1 + 0.2, 0.3)
    (('399.9996', '400'), ('45.0003', '45'), ('0.3', '0.3'))
    """
    pair = display(value, figures), display(bound, figures)
    for more in range((figures or DISPLAY_FIGURES) + 1, 13):
        if pair[0] != pair[1] or without_noise(value) == without_noise(bound):
            break
        pair = display(value, more), display(bound, more)
    return pair


def rounded(value: float, figures: int) -> float:
    """Round to a number of significant figures. Halves round away from zero."""
    return float(_round(value, figures))


def plain(value: float) -> str:
    """A figure in full, for a file: no separators, no exponent and no binary noise.

    >>> plain(0.1 + 0.2), plain(6.6e-9), plain(82000.0)
    ('0.3', '0.0000000066', '82000')
    """
    return f"{_round(value, 12):f}"


def _round(value: float, figures: int | None) -> Decimal:
    number = Decimal(f"{value:.14g}")
    if not number:
        return Decimal(0)
    kept = figures or max(DISPLAY_FIGURES, min(number.adjusted() + 1, 14))
    return number.quantize(Decimal(1).scaleb(number.adjusted() - kept + 1), ROUND_HALF_UP).normalize()


def display_exact(value: float) -> str:
    """Show an input or a constant with all of its digits."""
    return display(value, 14)
