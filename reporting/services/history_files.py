"""Reads an uploaded file of earlier years, with what its user says about it."""

from collections.abc import Mapping
from typing import Any

from django.core.files import File

from calculations.core.errors import InputError
from calculations.readers.history.reading import MAX_FILE_BYTES, read_history
from calculations.readers.history.totals import Choices, FacilityNeeded, History, Site
from calculations.readers.history.years import HOW_TO_WRITE, year_named
from calculations.tables.faults import quoted
from calculations.tables.options import FileFormat
from reporting.services.errors import Invalid
from reporting.services.records import checked


class ChooseFacility(Invalid):
    """The user has to choose one of the `sites` that the file lists."""

    def __init__(self, needed: FacilityNeeded) -> None:
        super().__init__(needed.problems())
        self.sites: list[Site] = needed.sites


def read_file(
    file: File[Any], said: Mapping[str, Any], *, usually_financial: bool = True, jurisdiction: str = ""
) -> History:
    """Read a file. `said` may have its `year`, `facility_in_file`, `destination`, `unit`, `decimal` and `sheet`."""
    year = year_named(written := said.get("year") or "")
    if written and not year:
        raise Invalid.at("year", f"{quoted(written)} is not a reporting year. {HOW_TO_WRITE}")
    choices = Choices(
        year=year,
        place=said.get("destination") or "",
        unit=said.get("unit") or "",
        facility=said.get("facility_in_file") or "",
        jurisdiction=jurisdiction,
        usually_financial=usually_financial,
        file_format=FileFormat(
            **checked(FileFormat, {key: said[key] for key in ("decimal", "sheet") if said.get(key)})
        ),
    )
    file.seek(0)
    try:
        return read_history(origin_of(file), file.read(MAX_FILE_BYTES + 1), choices)
    except FacilityNeeded as needed:
        raise ChooseFacility(needed) from None
    except InputError as error:
        raise Invalid(error.problems()) from None


def origin_of(file: File[Any]) -> str:
    return (file.name or "A file")[-200:]
