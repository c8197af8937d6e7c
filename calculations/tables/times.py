"""Columns of dates and times, as seconds since 1970 on the clock that wrote them."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calculations.core.dates import DAY_S, date_readings, read_clock, seconds_of
from calculations.document import Period
from calculations.tables.faults import Faults, Remarks, quoted
from calculations.tables.grid import Texts, flags, trimmed
from calculations.tables.options import DAY_FIRST, MONTH_FIRST
from calculations.tables.scanning import blocks
from calculations.tables.table import Column

_SERIAL = re.compile(r"[2-7]\d{4}([.,]\d+)?", re.ASCII)
_SERIAL_OF_1970 = 25_569
_DATE_THEN_TIME = r"(?s)^(?P<date>.*?)(?:(?:^|[\sT,_]+)(?P<time>\d\d?:\d\d.*))?$"
# 20240701133000, with or without its seconds and minutes.
_COMPACT = [
    (r"^((?:19|20)\d{6})[T _]?(\d\d)(\d\d)(\d\d)(Z?)$", r"\1 \2:\3:\4\5"),
    (r"^((?:19|20)\d{6})[T _]?(\d\d)(\d\d)$", r"\1 \2:\3"),
    (r"^((?:19|20)\d{6})[T _]?(\d\d)$", r"\1 \2:00"),
]

# A column's different texts, and for each cell the position of its text among them.
Distinct = tuple[list[str], Any]


@dataclass
class Times:
    """`seconds` is NaN for a blank cell. `offsets` has each one's offset from UTC, or NaN where none is written."""

    seconds: Any
    offsets: Any
    has_24: bool = False


@dataclass
class Calendar:
    """Reads the dates of one file. `order_matters` is False where no figure depends on a date within the period."""

    period: Period
    order: str | None
    faults: Faults
    remarks: Remarks
    order_matters: bool = True
    # Whether a time with no date belongs to the date above it, as in a log that gives each date once.
    dates_run_on: bool = False

    def read(self, date: Column, *parts: Column) -> Times:
        """Read dates and times from one column, or from a date with separate columns for its time, hour or minute.

        The year, month and day may also be in separate columns.
        """
        if len(parts) >= 2 and len(date.rows) and re.fullmatch(r"\d{4}", date.at(0)):
            joined = pc.binary_join_element_wise(date.text, parts[0].text, parts[1].text, "-")
            date, parts = replace(date, cells=joined), parts[2:]
        times, days = self._stamps(date)
        for column, unit_s in zip(parts, (3600, 60, 1), strict=False):
            clock = self._clock(column.distinct(), column, unit_s)
            if unit_s == 3600:
                times, days = clock, days // DAY_S * DAY_S
            else:
                times.seconds = times.seconds + clock.seconds
        if not parts:  # a date alone means its midnight
            times.seconds[np.isnan(times.seconds) & ~np.isnan(days)] = 0
        if (undated := np.isnan(days) & ~np.isnan(times.seconds)).any():
            days = self._from_above(date, days, times.seconds, undated)
        return replace(times, seconds=days + times.seconds)

    def _stamps(self, column: Column) -> tuple[Times, Any]:
        """The times of day, and the days. A time that is read whole counts as its day."""
        with suppress(pa.ArrowInvalid):  # the usual case, and many times faster
            seconds = _iso_seconds(column.text)
            return Times(np.zeros(len(seconds)), _no_offsets(len(seconds))), seconds
        dates, clocks = _split(column.text)
        days = self._days(dates, column)
        return self._clock(clocks, column, 3600), days

    def _from_above(self, column: Column, days: Any, clock: Any, undated: Any) -> Any:
        if not self.dates_run_on:
            written = flags(pc.match_substring_regex(column.text, r"^\d\d?:\d\d"))
            self._fault(column, undated & written, "is not a date. Write it like 2025-06-30 14:00 or 30/06/2025.")
            return days
        blank = undated & flags(pc.match_substring_regex(column.text, r"^$|^\d\d?:\d\d"))
        above = days[np.maximum.accumulate(np.where(blank, 0, np.arange(len(days))))]
        filled = np.where(blank, above // DAY_S * DAY_S, days)
        # A clock goes back an hour when daylight saving ends. Any more is a new day, whose date is missing.
        earlier = blank & (np.diff(filled + clock, prepend=np.nan) < -3600)
        message = "This row has no date, and its time is earlier than the one above. Give the date."
        self.faults.each(column.rows, np.flatnonzero(earlier), column.name, lambda _: message)
        self.remarks.say(f"{self.faults.label}: a row with no date is given the date above it.")
        return filled

    def _days(self, dates: Distinct, whole: Column) -> Any:
        texts, codes = dates
        readings = np.array([_readings(text) for text in texts]).reshape(-1, 2)
        unread = np.isnan(readings).all(axis=1) & np.array([bool(text) for text in texts], bool)
        self._fault(whole, unread[codes], "is not a date. Write it like 2025-06-30 14:00 or 30/06/2025.")
        order = self.order or self._order(whole, readings, codes)
        days = readings[:, int(order == MONTH_FIRST)]
        misfit = np.isnan(days) & ~np.isnan(readings).all(axis=1)
        self._fault(
            whole,
            misfit[codes],
            f"is not a date with the {order.replace('-', ' ')}, as the other dates are. Correct the date.",
        )
        return days[codes]

    def _order(self, column: Column, readings: Any, codes: Any) -> str:
        known = ~np.isnan(readings)
        only_day, only_month = known[:, 0] & ~known[:, 1], known[:, 1] & ~known[:, 0]
        either = known.all(axis=1) & (readings[:, 0] != readings[:, 1])
        if only_day.any() or only_month.any() or not either.any():
            return MONTH_FIRST if only_month.sum() > only_day.sum() else DAY_FIRST
        start, end = seconds_of(self.period.start), seconds_of(self.period.end) + DAY_S
        day_fits, month_fits = ((readings[either] >= start) & (readings[either] < end)).all(axis=0)
        if day_fits and not (month_fits and self.order_matters):
            why = (
                "no figure depends on the order"
                if month_fits
                else "only that order puts them all in the reporting period"
            )
            self.remarks.say(f"{self.faults.label}: dates are read day first, as {why}.")
        else:
            place = int(either[codes].argmax())
            one, other = (datetime.datetime.fromtimestamp(day, datetime.UTC) for day in readings[codes[place]])
            message = (
                f"{quoted(column.at(place))} could be {one.day} {one:%B} or {other.day} {other:%B}. Under “File "
                "format”, choose the order of dates."
            )
            self.faults.add(column.rows[place], column.name, message)
        return DAY_FIRST

    def _clock(self, clocks: Distinct, column: Column, unit_s: int) -> Times:
        texts, codes = clocks
        bare = [
            float(text.replace(",", ".")) if re.fullmatch(r"\d{1,4}([.,]\d+)?", text, re.ASCII) else None
            for text in texts
        ]
        numbers = [number for number in bare if number is not None]
        of_day = unit_s == 3600 and any(n % 1 for n in numbers) and max(numbers) <= 1
        military = unit_s == 3600 and any(n >= 100 for n in numbers)
        seconds, offsets = np.full(len(texts), np.nan), np.full(len(texts), np.nan)
        for index, (text, number) in enumerate(zip(texts, bare, strict=True)):
            if number is not None and military:
                text, number = f"{number // 100:.0f}:{number % 100:02.0f}", None
            if number is not None:
                if of_day or (not number % 1 and number <= (24 if unit_s == 3600 else 59)):
                    seconds[index] = round(number * (DAY_S if of_day else unit_s))
            elif unit_s == 3600 and (clock := read_clock(text)):
                seconds[index], offsets[index] = clock[0], np.nan if clock[1] is None else clock[1]
        unread = np.isnan(seconds) & np.array([bool(text) for text in texts], bool)
        message = "is not a time of day. Write it like 14:30, or as an hour from 0 to 24."
        self.faults.each(
            column.rows, np.flatnonzero(unread[codes]), column.name, lambda at: f"{quoted(texts[codes[at]])} {message}"
        )
        offsets = _no_offsets(len(codes)) if np.isnan(offsets).all() else offsets[codes]
        return Times(seconds[codes], offsets, bool((seconds == DAY_S).any()))

    def _fault(self, column: Column, cells: Any, message: str) -> None:
        self.faults.each(
            column.rows, np.flatnonzero(cells), column.name, lambda at: f"{quoted(column.at(at))} {message}"
        )


def _no_offsets(count: int) -> Any:
    return np.broadcast_to(np.nan, count)  # takes no memory


def _iso_seconds(text: Texts) -> Any:
    """Read times like 2025-06-30 14:00. Raises `ArrowInvalid` if any cell is written in another way."""
    text[:1].cast(pa.timestamp("s"))  # each cell that fails is slow, so try one first
    seconds = [block.cast(pa.timestamp("s")).cast(pa.int64()).to_numpy().astype(float) for block in blocks(text)]
    return np.concatenate(seconds)


def _split(text: Texts) -> tuple[Distinct, Distinct]:
    """Split each cell into its date and its time of day."""
    spellings = _COMPACT if pc.any(pc.match_substring_regex(text[:1000], r"^\d{8}")).as_py() else ()
    dates, clocks = [], []
    for block in blocks(text):
        for pattern, spelt in spellings:
            block = pc.replace_substring_regex(block, pattern, spelt)
        split = pc.extract_regex(block, _DATE_THEN_TIME)
        dates.append(trimmed(split.field("date")).dictionary_encode())
        clocks.append(trimmed(split.field("time")).dictionary_encode())
    return _joined(dates), _joined(clocks)


def _joined(encoded: list[Texts]) -> Distinct:
    whole = pa.chunked_array(encoded).unify_dictionaries()
    return whole.chunk(0).dictionary.to_pylist(), np.concatenate([chunk.indices.to_numpy() for chunk in whole.chunks])


def _readings(text: str) -> list[float]:
    if _SERIAL.fullmatch(text):  # a spreadsheet's date that has lost its format
        return [round((float(text.replace(",", ".")) - _SERIAL_OF_1970) * DAY_S)] * 2
    return [np.nan if day is None else seconds_of(day) for day in date_readings(text)]
