"""The routes that are not pages, for tests that follow links."""

DOWNLOADS = {
    *("report-export", "report-inputs", "version-export", "version-file", "attachment", "upload-download"),
    *("factor-download", "sector-csv", "api-schema", "api-document-schema"),
}
# Actions, and parts that a page fetches for itself.
NOT_PAGES = {
    *("healthz", "readyz", "logout", "token-revoke", "api-not-found"),
    *("report-ready", "report-copy", "report-recalculate"),
    *("version-comment", "version-note", "version-return", "version-accept"),
    *("report-results", "report-steps", "version-peers", "recalculation"),
}
