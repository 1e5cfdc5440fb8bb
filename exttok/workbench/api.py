"""The public routes. Their names, fields and status codes are permanent."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, HTTPException, Request
from fastapi.exceptions import RequestValidationError
from fastapi.security import HTTPBearer
from pydantic import BaseModel, Field, StrictBool

from exttok import limits
from exttok.errors import did_you_mean
from exttok.formats.passages import View
from exttok.workbench.guard import Json
from exttok.workbench.normalizing import normalized
from exttok.workbench.routing import AbandonedWithItsClient, Body, TheEngine
from exttok.workbench.tokens import sentence_records

DESCRIPTION = (
    f"Tokens, sentences and stems. A text holds up to {limits.REQUEST_CHARACTERS:,} characters, "
    f"and a request up to {limits.API_REQUEST_BYTES // 1_000_000} MB. Later versions may add keys to an answer."
)
HTTP_MISTAKES = {
    400: "the body is not valid JSON in UTF-8",
    404: "there is no such route; /openapi.json lists them",
    405: "this route does not take that method; the routes under /api take POST",
}
_ERRORS = {
    400: "The body is not valid JSON.",
    401: "The token is missing or wrong.",
    403: "The Host or Origin header names another site.",
    413: "The text or the request is over the limit.",
    415: "The Content-Type is not application/json.",
    422: "A field is wrong, or the pack failed or ran out of time on this text.",
}

Text = Annotated[str, Field(max_length=limits.REQUEST_CHARACTERS)]
PackNames = Annotated[list[str], Field(min_length=1, max_length=limits.PACK_DEPTH)]
Packs = Annotated[
    PackNames | None,
    Field(description="Shipped packs, or those given to 'exttok serve', stacked in order. By default, the latter."),
]


class TokenizeRequest(Body):
    text: Text
    packs: Packs = None
    tag: StrictBool = Field(False, description="Add part-of-speech tags.")
    expand: StrictBool = Field(False, description="Spell out abbreviations.")
    multi: StrictBool = Field(True, description="Keep multi-tokens; with false, give their parts.")


class Span(BaseModel):
    text: str
    start: int = Field(description="In code points.")
    end: int


class Token(Span):
    type: str
    form: str
    rule: str
    tag: str = Field("", description="Present with 'tag'.")
    parts: list["Token"] = Field([], description="Present in a multi-token or an expansion.")


class Section(BaseModel):
    title: str
    kind: str | None
    level: int = Field(description="1 at the top.")
    start: int
    parent: "Section | None" = Field(None, description="Present in a subsection.")


class Sentence(Span):
    tokens: list[Token]
    section: Section | None = Field(None, description="The innermost one; present if the sentence stands in any.")


class TokenizeAnswer(BaseModel):
    sentences: list[Sentence]


class NormalizeRequest(Body):
    text: Text
    normalizer: str = Field("biomed", description="The name of a shipped normalizer.")
    sentences: StrictBool = Field(False, description="Give a row for each sentence instead of each line.")
    packs: Packs = None
    tokenize: StrictBool = Field(True, description="With false, words are what stands between spaces.")
    stemmer: Literal["biomedical", "porter", "none"] = Field("biomedical", description="What cuts words to stems.")
    stop_list: Literal["none", "default"] = Field("none", description="'default' is the normalizer's own.")


class NormalizeAnswer(BaseModel):
    rows: list[list[str]] = Field(description="The words of each line or sentence.")


class Error(BaseModel):
    error: str


def _require_json(request: Request) -> None:
    if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
        raise HTTPException(415, "send JSON, with the header 'Content-Type: application/json'")


router = APIRouter(
    prefix="/api",
    route_class=AbandonedWithItsClient,
    # The guard has checked the token; this puts it in the description.
    dependencies=[Depends(HTTPBearer(auto_error=False, scheme_name="token")), Depends(_require_json)],
    responses={status: {"model": Error, "description": meaning} for status, meaning in _ERRORS.items()},
)


@router.post("/tokenize", operation_id="tokenize", response_model=TokenizeAnswer)
async def tokenize(body: TokenizeRequest, engine: TheEngine) -> Json:
    """Split a text into sentences and tokens, with the packs as they are saved."""
    build = await engine.saved(body.packs or engine.workspace.default, engine.batch)
    records = await engine.batch.run(sentence_records, build, body.text, body.tag, View(body.expand, body.multi))
    return Json({"sentences": records})


@router.post("/normalize", operation_id="normalize", response_model=NormalizeAnswer)
async def normalize(body: NormalizeRequest, engine: TheEngine) -> Json:
    """Reduce a text to stems. The packs are used only to find sentences."""
    splitter = await engine.saved(body.packs or engine.workspace.default, engine.batch) if body.sentences else None
    rows = await engine.batch.run(
        normalized, body.text, body.normalizer, splitter, body.tokenize, body.stemmer, body.stop_list
    )
    return Json({"rows": rows})


def request_mistake(request: Request, error: RequestValidationError) -> tuple[int, str]:
    """The status and the message. It names the field, and never repeats the user's text."""
    mistakes: list[dict[str, Any]] = list(error.errors())
    first = next((each for each in mistakes if each["type"] == "extra_forbidden"), mistakes[0])
    kind, field = first["type"], ".".join(map(str, first["loc"][1:]))[:100]
    if kind == "json_invalid":
        return 400, f"the body is not valid JSON: {first['ctx']['error']} at character {field}"
    if not field:
        return 422, 'the body is a JSON object, such as {"text": "Some words."}'
    if kind == "string_too_long":
        return 413, f"'{field}' is longer than the limit of {first['ctx']['max_length']:,} characters"
    if kind == "extra_forbidden":
        model = NormalizeRequest if request.url.path.endswith("normalize") else TokenizeRequest
        return 422, f"there is no field '{field}'.{did_you_mean(field, model.model_fields)}"
    if kind == "string_unicode":
        return 422, f"'{field}' holds half of a character (a lone surrogate)"
    return 422, f"'{field}' is missing" if kind == "missing" else f"'{field}': {first['msg']}"
