"""The steps that both pages for a file of earlier years share: upload, preview and confirm."""

from collections.abc import Callable
from typing import Any

from calculations.core.canonical import digest
from reporting.forms.history_files import HistoryFileForm
from reporting.services.history_files import ChooseFacility
from reporting.views.common import Request, posted, submitted


def file_form(request: Request) -> HistoryFileForm:
    return HistoryFileForm(posted(request), request.FILES, request.user)


def previewed(form: HistoryFileForm, read: Callable[[], Any]) -> Any:
    """Return what `read` makes of a valid form's file. If it refuses, show why on the form and return None."""
    found = []

    def attempt() -> None:
        try:
            found.append(read())
        except ChooseFacility as choice:
            form.offer_sites(choice.sites)
            raise

    return found[0] if submitted(form, attempt) else None


def preview_token(form: HistoryFileForm, outcomes: Any) -> str:
    """Hash what a preview shows. The confirming button sends it back, so that only what was seen is saved."""
    return digest([{name: value for name, value in form.cleaned_data.items() if name != "file"}, outcomes])
