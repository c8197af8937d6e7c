"""Marks on inputs that tell a form what to offer. They play no part in validation."""

from dataclasses import dataclass


class OperationPath:
    """Marks text that names `LIBRARY/OPERATION`, so that a form shows the factor picker."""


class Bases:
    """Marks amounts by basis, so that a form asks for them where the chosen factors have several bases."""


class Variables:
    """Marks the values of a formula's variables, so that a form asks for those of the chosen factors."""


class Variants:
    """Marks the variant for each substance, so that a form asks where the chosen factors have several."""


class SourceId:
    """Marks the id of a source, so that a form offers the report's sources."""


class ReleasePointId:
    """Marks the id of a stack or an outfall, so that a form offers the facility's release points."""


class DeviceName:
    """Marks the name of a control device, so that a form offers the devices that the report's sources apply."""


class UnitName:
    """Marks the name of a process unit, so that a form offers the facility's process units."""


class Percentages:
    """Marks a long list of shares, which a form takes as pasted numbers."""


class FileNames:
    """Marks the names of a source's files, so that a form offers the report's uploads."""


class Location:
    """Marks a sampling point, so that a form offers those that the source's files have."""


class ColumnName:
    """Marks a column heading, so that a form offers the headings in the source's files."""


@dataclass(frozen=True)
class Suggested:
    """Marks text for which a form offers these choices. A document may have others."""

    choices: tuple[str, ...]
