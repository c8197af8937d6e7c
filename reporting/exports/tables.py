def csv_cell(text: str) -> str:
    """Text that a spreadsheet will not take for a formula.

    >>> csv_cell("=1+1"), csv_cell("Prill tower")
    ("'=1+1", 'Prill tower')
    """
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
