"""Exports and stored files as responses. Each is a download, never something that a browser would run."""

import io
from typing import Any

from django.http import FileResponse, Http404
from django.utils.text import slugify

from calculations.formats.workbook.writing import inputs_workbook
from calculations.jobs.storage import open_stored
from reporting.exports.filing import Filing
from reporting.exports.pdf import report_pdf
from reporting.exports.stacks import stacks_csv
from reporting.exports.transcription import transcription_csv
from reporting.exports.workbook import workbook_xlsx
from reporting.models import Report, Version
from reporting.services.bundles import bundle_zip

EXPORTS = {
    "pdf": (report_pdf, "pdf", "application/pdf"),
    "workbook": (workbook_xlsx, "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    "transcription": (transcription_csv, "csv", "text/csv"),
    "stacks": (stacks_csv, "stacks.csv", "text/csv"),
}


def export(filing: Filing, kind: str) -> FileResponse:
    make, suffix, content_type = EXPORTS[kind]
    name = f"{filing.file_stem}.{suffix}"
    return FileResponse(io.BytesIO(make(filing)), as_attachment=True, filename=name, content_type=content_type)


def inputs(report: Report, document: dict[str, Any]) -> FileResponse:
    name = slugify(f"{report.facility.name[:60]} {report.period.replace('–', '-')} inputs") + ".xlsx"
    content = io.BytesIO(inputs_workbook(document))
    return FileResponse(content, as_attachment=True, filename=name, content_type=EXPORTS["workbook"][2])


def bundle(version: Version) -> FileResponse:
    name = f"{Filing.sealed(version).file_stem}.zip"
    return FileResponse(bundle_zip(version), as_attachment=True, filename=name, content_type="application/zip")


def stored_file(sha256: str, name: str) -> FileResponse:
    return FileResponse(open_stored(sha256), as_attachment=True, filename=name, content_type="application/octet-stream")


def sealed_file(version: Version, sha256: str) -> FileResponse:
    for file in version.filing["files"]:
        if file["sha256"] == sha256:
            return stored_file(sha256, file["name"])
    raise Http404
