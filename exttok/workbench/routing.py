"""What the public routes and the page's routes have in common."""

import asyncio
from collections.abc import Callable, Coroutine
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, ConfigDict
from starlette.requests import ClientDisconnect

from exttok.workbench.engine import Engine

_CLIENT_LEFT = 499


async def _engine(request: Request) -> Engine:
    engine: Engine = request.app.state.engine
    return engine


TheEngine = Annotated[Engine, Depends(_engine)]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


class AbandonedWithItsClient(APIRoute):
    """The page drops a request when the next key is pressed; its job must not hold up the next one."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_while_wanted(request: Request) -> Response:
            try:
                await request.body()
            except ClientDisconnect:
                return Response(status_code=_CLIENT_LEFT)
            # Once the body is read, the only message that can come is that the client has left.
            answer, left = asyncio.ensure_future(handle(request)), asyncio.ensure_future(request.receive())
            try:
                await asyncio.wait([answer, left], return_when=asyncio.FIRST_COMPLETED)
                return answer.result() if answer.done() else Response(status_code=_CLIENT_LEFT)
            finally:
                answer.cancel()
                left.cancel()

        return handle_while_wanted
