from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django_htmx.http import HttpResponseClientRefresh

from calculations.tables.grid import MOST_BYTES

# A file at the limit, and the rest of its form.
MOST_REQUEST_BYTES = MOST_BYTES + 64 * 1024


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Every view needs a sign-in unless it says otherwise."""

    def handle_no_permission(self, request: Any, view_func: Any) -> Any:
        if not request.htmx:
            return super().handle_no_permission(request, view_func)
        # The sign-in page must not land inside a panel, and reloading a form would lose what was typed.
        return HttpResponseClientRefresh() if request.method == "GET" else HttpResponse(status=401)


def refuse_large_uploads(get_response: Callable[[HttpRequest], HttpResponse]) -> Callable[[HttpRequest], HttpResponse]:
    """Answer before the body is read. The API has its own shape of error."""

    def middleware(request: HttpRequest) -> HttpResponse:
        length = request.headers.get("Content-Length", "")[:20]
        if length.isdecimal() and int(length) > MOST_REQUEST_BYTES and not request.path.startswith("/api/"):
            return HttpResponse(render_to_string("413.html"), status=413)
        return get_response(request)

    return middleware
