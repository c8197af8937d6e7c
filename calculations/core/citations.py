"""The publications that the methods come from."""

NPI_UREA = "NPI Emission Estimation Technique Manual for Urea Manufacturing"
EPA_1981 = "US EPA, Urea Manufacturing Industry: Technical Document (1981)"
AP42 = "US EPA AP-42 (read at second hand)"
METHOD_19 = "US EPA Method 19 (read at second hand)"
MUNAWAR = (
    "Munawar et al., Estimation CO₂, Non-CO₂ GHGs and Other Gas pollutant Emissions of Indonesia's Urea "
    "Fertilizer Factories"
)


def cite(publication: str, place: str) -> str:
    """
    >>> cite(EPA_1981, "Table 5-4")
    'US EPA, Urea Manufacturing Industry: Technical Document (1981), Table 5-4'
    """
    return f"{publication}, {place}"
