"""Columns of dates and times, as seconds since 1970 on the clock that wrote them."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from calculations.dates import DAY_S, date_readings, read_clock, seconds_of
from calculations.document import Period
from calculations.tables.faults import Faults, Remarks, quoted
from calculations.tables.grid import flags
from calculations.tables.options import DAY_FIRST, MONTH_FIRST
from calculations.tables.table import Column

_SERIAL = re.compile(r"[2-7]\d{4}([.,]\d+)?", re.ASCII)
_SERIAL_OF_1970 = 25_569
_DATE_THEN_TIME = r"(?s)^(?P<date>.*?)(?:[\sT,_]+(?P<time>\d\d?:\d\d.*))?$"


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

    def read(self, date: Column, *parts: Column) -> Times:
        """One column, or a date with its time or hour, and perhaps its minute. Year, month and day may be apart."""
        if len(parts) >= 2 and len(date.rows) and re.fullmatch(r"\d{4}", date.at(0)):
            joined = pc.binary_join_element_wise(date.text, parts[0].text, parts[1].text, "-")
            date, parts = replace(date, cells=joined), parts[2:]
        times = self._stamps(date)
        for column, unit_s in zip(parts, (3600, 60, 1), strict=False):
            clock = self._clock(column, unit_s)
            if unit_s == 3600:
                times = Times(times.seconds // DAY_S * DAY_S, clock.offsets, clock.has_24)
            times.seconds = times.seconds + clock.seconds
        return times

    def _stamps(self, column: Column) -> Times:
        with suppress(pa.ArrowInvalid):  # the usual case, and many times faster
            seconds = column.text.cast(pa.timestamp("s")).cast(pa.int64()).to_numpy().astype(float)
            return Times(seconds, np.full(len(seconds), np.nan))
        split = pc.extract_regex(column.text, _DATE_THEN_TIME)
        days = self._days(replace(column, cells=split.field("date")), column)
        clock = self._clock(replace(column, cells=split.field("time")), 3600)
        return replace(clock, seconds=days + np.nan_to_num(clock.seconds))

    def _days(self, dates: Column, whole: Column) -> Any:
        texts, codes = dates.distinct()
        readings = np.array([_readings(text) for text in texts]).reshape(-1, 2)
        unread = np.isnan(readings).all(axis=1) & np.array([bool(text) for text in texts], bool)
        self._fault(whole, unread[codes], "is not a date. Write it like 2025-06-30 14:00 or 30/06/2025.")
        order = self.order or self._order(whole, readings, codes)
        days = readings[:, int(order == MONTH_FIRST)]
        misfit = np.isnan(days) & ~np.isnan(readings).all(axis=1)
        self._fault(
            whole, misfit[codes], f"is not a date with the {order.replace('-', ' ')}, as the others are. Correct it."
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
            why = "no figure depends on the order" if month_fits else "only that puts them all in the period"
            self.remarks.say(f"{self.faults.label}: dates are read day first, as {why}.")
        else:
            place = int(either[codes].argmax())
            one, other = (datetime.datetime.fromtimestamp(day, datetime.UTC) for day in readings[codes[place]])
            message = (
                f"{quoted(column.at(place))} could be {one.day} {one:%B} or {other.day} {other:%B}. "
                "Under file format, choose the order of dates."
            )
            self.faults.add(column.rows[place], column.name, message)
        return DAY_FIRST

    def _clock(self, column: Column, unit_s: int) -> Times:
        texts, codes = column.distinct()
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
        unread = np.isnan(seconds[codes]) & flags(pc.not_equal(column.text, ""))
        self._fault(column, unread, "is not a time of day. Write it like 14:30, or as an hour from 0 to 24.")
        return Times(seconds[codes], offsets[codes], bool((seconds == DAY_S).any()))

    def _fault(self, column: Column, cells: Any, message: str) -> None:
        self.faults.each(
            column.rows, np.flatnonzero(cells), column.name, lambda at: f"{quoted(column.at(at))} {message}"
        )


def _readings(text: str) -> list[float]:
    if _SERIAL.fullmatch(text):  # a spreadsheet's date that has lost its format
        return [round((float(text.replace(",", ".")) - _SERIAL_OF_1970) * DAY_S)] * 2
    return [np.nan if day is None else seconds_of(day) for day in date_readings(text)]
