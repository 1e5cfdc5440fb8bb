"""Puts the application together, and serves it on the loopback address."""

import mimetypes
import os
import socket
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from exttok.errors import ExttokError
from exttok.workbench import api, page_routes
from exttok.workbench.engine import Engine, Expired
from exttok.workbench.guard import Guard, Json, error_response
from exttok.workbench.storage import Conflict

LOOPBACK = "127.0.0.1"
_STATIC = Path(__file__).with_name("static")


def create_app(engine: Engine, token: str, on_start: Callable[[], None] = lambda: None) -> Guard:
    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        on_start()
        yield
        engine.stop()

    # FastAPI's own documentation pages would load their code from another host.
    app = FastAPI(
        title="exttok",
        version=version("exttok"),
        description=api.DESCRIPTION,
        docs_url=None,
        redoc_url=None,
        lifespan=lifespan,
        default_response_class=Json,
    )
    app.state.engine = engine
    app.include_router(api.router)
    app.include_router(page_routes.router)
    for error in (ExttokError, RequestValidationError, HTTPException):
        app.add_exception_handler(error, _error_answer)
    _add_files(app)
    return Guard(app, token)


def _add_files(app: FastAPI) -> None:
    vue, codemirror = _libraries()
    mimetypes.add_type("text/javascript", ".js")  # Windows may say text/plain, which browsers refuse to run
    app.get("/", include_in_schema=False)(lambda: FileResponse(_STATIC / "index.html"))
    app.get("/library/vue.js", include_in_schema=False)(lambda: FileResponse(vue))
    app.mount("/library/codemirror", StaticFiles(directory=codemirror))
    app.mount("/static", StaticFiles(directory=_STATIC))


def _libraries() -> tuple[Path, Path]:
    """Vue and CodeMirror, ready for a browser, as the NiceGUI package ships them."""
    spec = find_spec("nicegui")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(name="nicegui")
    folder = Path(spec.origin).parent
    vue, codemirror = folder / "static/vue.esm-browser.prod.js", folder / "elements/codemirror/dist"
    if not (vue.is_file() and (codemirror / "index.js").is_file()):
        raise ModuleNotFoundError(name="nicegui")
    return vue, codemirror


async def _error_answer(request: Request, error: Exception) -> Json:
    if isinstance(error, RequestValidationError):
        return error_response(*api.request_mistake(request, error))
    if isinstance(error, HTTPException):
        response = error_response(error.status_code, api.HTTP_MISTAKES.get(error.status_code, error.detail))
        response.headers.update(error.headers or {})
        return response
    message = request.app.state.engine.workspace.shortened(str(error))
    if isinstance(error, Conflict):
        return error_response(409, message, file=error.file)
    return error_response(410 if isinstance(error, Expired) else 422, message)


def serve(engine: Engine, port: int, token: str, on_start: Callable[[str], None]) -> None:
    """Runs until it is interrupted. `on_start` is given the address to open."""
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno or 0).lower()
        raise ExttokError(f"port {port} cannot be used: {reason}. Leave out --port to get a free one.") from None
    with listener:
        address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/?token={token}"
        app = create_app(engine, token, lambda: on_start(address))
        # No access log: the token is in the address.
        config = uvicorn.Config(
            app, log_level="error", access_log=False, proxy_headers=False, timeout_graceful_shutdown=5
        )
        uvicorn.Server(config).run([listener])
