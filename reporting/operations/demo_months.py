"""The demo works' monthly sheet, which is made up."""

from typing import Any

from django.conf import settings

from reporting.models import Report, User
from reporting.services import monthly

SHEET = "demo-months.csv"
# By source, the input that is taken from the sheet, and its series.
LINKS = {
    "reformer-fuel": ("energy", "reformer-natural-gas"),
    "gas-turbine": ("activity", "turbine-natural-gas"),
    "gas-turbine-fuel": ("energy", "turbine-natural-gas"),
    "outfall": ("volume", "outfall"),
}


def add_months(officer: User, report: Report) -> None:
    """Give a report the sheet's months that are in its period."""
    content = (settings.ASSETS_DIR / "examples" / SHEET).read_bytes()
    monthly.save_sheet(actor=officer, report=report, sheet=monthly.read_sheet(report, SHEET, content, None))


def taking_months(document: dict[str, Any], report: Report) -> dict[str, Any]:
    """Rewrite the example's document to take its amounts from a report's sheet, and not from yearly figures."""
    links = {source: {name: f"monthly {series}"} for source, (name, series) in LINKS.items()}
    return {
        **{name: value for name, value in document.items() if name not in ("production", "fuels")},
        **{name: report.inputs[name] for name in ("monthly", "series")},
        "electricity": {name: value for name, value in document["electricity"].items() if name != "bought"},
        "sources": [source | links.get(source["id"], {}) for source in document["sources"]],
    }
