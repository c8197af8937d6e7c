"""The form for a file of earlier years. It keeps the file between the upload, the preview and the confirmation."""

from typing import Any

from django import forms
from django.core import signing
from django.core.files.base import ContentFile, File

from calculations.jobs.storage import read_stored, store
from calculations.readers.history.places import EMITTED_TO
from calculations.readers.history.reading import MAX_FILE_BYTES
from calculations.readers.history.totals import Site
from calculations.tables.options import COMMA, POINT
from reporting.forms.records import PageForm
from reporting.models import User
from reporting.services.history_files import origin_of

_AS_IN_FILE = [("", "As the file says")]


class HistoryFileForm(PageForm):
    file = forms.FileField(required=False, help_text="CSV, TSV, xlsx, xls or ods, up to 30 MB.")
    # The stored file's hash and name, signed for this user.
    kept = forms.CharField(required=False, widget=forms.HiddenInput)
    year = forms.CharField(
        required=False,
        max_length=40,
        help_text="Such as 2023–24. Enter this if the file gives no year, or to read only one of its years.",
    )
    facility_in_file = forms.CharField(label="Your facility in the file", required=False, widget=forms.HiddenInput)
    destination = forms.ChoiceField(
        required=False, choices=[*_AS_IN_FILE, *EMITTED_TO.items()], help_text="Used only where the file gives none."
    )
    unit = forms.ChoiceField(
        required=False,
        choices=[*_AS_IN_FILE, ("kg", "kg"), ("t", "t")],
        help_text="Used only where the file gives none.",
    )
    decimal = forms.ChoiceField(
        label="Decimal mark",
        required=False,
        choices=[*_AS_IN_FILE, (POINT, "Point: 1,234.5"), (COMMA, "Comma: 1.234,5")],
    )
    sheet = forms.CharField(required=False, max_length=200, help_text="The sheet's name, or * for every sheet.")

    def __init__(self, data: Any, files: Any, user: User) -> None:
        super().__init__(None if data is None else data.copy(), files or None)
        self.signer = signing.Signer(salt=f"history file of {user.pk}")

    def clean(self) -> dict[str, Any]:
        said = self.cleaned_data
        data: Any = self.data
        if upload := said.get("file"):
            if upload.size > MAX_FILE_BYTES:
                raise forms.ValidationError({"file": "The file is over 30 MB. Keep only the rows that you need."})
            data["kept"] = said["kept"] = self.signer.sign_object([store(upload), origin_of(upload)])
            data["facility_in_file"] = said["facility_in_file"] = ""
        if "file" not in self.errors:
            said["file"] = self._kept_file(said.get("kept", ""))
        return said

    def _kept_file(self, kept: str) -> File[Any]:
        try:
            sha256, name = self.signer.unsign_object(kept)
            content = read_stored(sha256)
        except (signing.BadSignature, FileNotFoundError):
            raise forms.ValidationError({"file": "Choose a file."}) from None
        self["file"].help_text = f"We have kept “{name}”. Choose a file only to use another."
        return ContentFile(content, name)

    def offer_sites(self, sites: list[Site]) -> None:
        """Let the user choose among a file's facilities, if it lists several."""
        if sites[1:]:
            choices = sorted(((site.id, str(site)) for site in sites), key=lambda choice: choice[1].casefold())
            self.fields["facility_in_file"].widget = forms.Select(choices=[("", "Choose"), *choices])


class MatchForm(PageForm):
    """Says which published facility a registered facility is."""

    facility: Any = forms.ModelChoiceField(None, label="Registered facility", empty_label="Choose")
    published_id = forms.ChoiceField(label="Is this published facility")

    # The choice for a facility that the published year does not list.
    NOT_LISTED = "(not listed)"

    def __init__(self, data: Any, registered: Any, listed: list[Any]) -> None:
        super().__init__(data)
        fields: dict[str, Any] = self.fields
        fields["facility"].queryset = registered.select_related("organisation")
        fields["facility"].label_from_instance = lambda facility: f"{facility} ({facility.organisation})"
        fields["published_id"].choices = [
            ("", "Choose"),
            (self.NOT_LISTED, "None: it is not in this year"),
            *((one.published_id, str(one)) for one in listed),
        ]

    @property
    def chosen_id(self) -> str:
        return "" if (chosen := self.cleaned_data["published_id"]) == self.NOT_LISTED else str(chosen)
