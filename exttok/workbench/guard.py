"""Keeps out every request that does not come from the user's own page or program."""

import hmac
import json
import re
from typing import Any

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from exttok import limits

# Any port: a tunnel may forward another one. A name that a site has pointed at 127.0.0.1 is not among these.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_CODE = ("/static/", "/library/")  # the same for every user, and browsers fetch modules with no header of ours
_STALE_ADDRESS = (
    "This address is incomplete or out of date: the workbench gets a new one each time it starts.\n"
    "Open the whole address that 'exttok serve' printed."
)
_HEADERS = {
    # Vue compiles its templates with eval, and CodeMirror writes its own style element.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class Json(JSONResponse):
    """ASCII, so that a lone surrogate in a user's text or a file's name cannot break the answer."""

    def render(self, content: Any) -> bytes:
        return json.dumps(content, separators=(",", ":")).encode()


def error_response(status: int, message: str, **details: str) -> Json:
    return Json({"error": message, **details}, status, {"WWW-Authenticate": "Bearer"} if status == 401 else None)


class Guard:
    """The token is never a cookie, which a browser would hand to every other server on localhost."""

    def __init__(self, app: ASGIApp, token: str) -> None:
        self._app = app
        self._token = token.encode()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._app(scope, receive, send)
        if scope["type"] != "http":  # the workbench has no sockets, so none is accepted from any origin
            return await send({"type": "websocket.close"})
        path = scope["path"]

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                caching = {"Cache-Control": "no-cache" if path.startswith(_CODE) else "no-store"}
                MutableHeaders(scope=message).update(_HEADERS | caching)
            await send(message)

        app = self._refusal(HTTPConnection(scope)) or self._app
        limit = limits.PAGE_REQUEST_BYTES if path.startswith("/page/") else limits.API_REQUEST_BYTES
        return await app(scope, _limited(receive, limit), send_with_headers)

    def _refusal(self, request: HTTPConnection) -> Response | None:
        host, path = request.headers.get("host", ""), request.scope["path"]
        if not _OWN_HOST.fullmatch(host):
            return error_response(403, "the workbench answers only at 127.0.0.1 and localhost")
        if request.headers.get("origin", f"http://{host}").lower() != f"http://{host}".lower():
            return error_response(403, "the workbench does not answer the pages of other sites")
        scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
        given = bearer.strip() if scheme.lower() == "bearer" else request.query_params.get("token", "")
        if path.startswith(_CODE) or hmac.compare_digest(given.encode(errors="replace"), self._token):
            return None
        if path == "/":
            return PlainTextResponse(_STALE_ADDRESS, 401)
        return error_response(401, "the token is missing or wrong; send the header 'Authorization: Bearer TOKEN'")


def _limited(receive: Receive, limit: int) -> Receive:
    size = 0

    async def counting() -> Message:
        nonlocal size
        message = await receive()
        size += len(message.get("body", b""))
        if size > limit:
            raise HTTPException(413, f"the request is larger than the limit of {limit // 1_000_000} MB")
        return message

    return counting
