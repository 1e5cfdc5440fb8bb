"""The routes that the page calls. They are private: they change along with it."""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Request
from pydantic import Field, NonNegativeInt

from exttok import limits
from exttok.authoring.new_pack import new_pack
from exttok.errors import ExttokError
from exttok.formats.passages import View
from exttok.normalization.checking import list_normalizers
from exttok.packs.descriptions import description_of
from exttok.packs.locate import shipped_packs
from exttok.workbench import corrections, differences, list_imports, offers, proposals, reviews, storage, tokens
from exttok.workbench.api import PackNames, Text
from exttok.workbench.corpora import corpus_of_text
from exttok.workbench.engine import Engine
from exttok.workbench.entry_tables import EntryList, RowChange, table_page
from exttok.workbench.guard import Json
from exttok.workbench.routing import AbandonedWithItsClient, Body, TheEngine
from exttok.workbench.uploads import read_upload
from exttok.workbench.workspace import Workspace

Answer = dict[str, Any]
ShownText = Annotated[str, Field(max_length=limits.SHOWN_CHARACTERS)]

router = APIRouter(prefix="/page", route_class=AbandonedWithItsClient, include_in_schema=False)
post = partial(router.post, response_model=None)


class Stacked(Body):
    packs: PackNames


class Drafted(Stacked):
    drafts: dict[str, str]
    visit: int = 0  # the page counts it up to have the files read again


class Built(Body):
    build: str


class Viewed(Built):
    text: Text
    tag: bool
    expand: bool
    multi: bool


class Downloaded(Viewed):
    format: Literal["text", "csv", "conllu", "jsonl"]


class Pointed(Built):
    text: ShownText
    offset: int


class Asked(Built):
    text: ShownText
    rule: str


class Sampled(Built):
    text: Text
    folder: str | None = None  # the id of a corpus that the server holds
    corpus: Text = ""  # or one text in its place
    against: PackNames | None = None  # by default, the same packs as they are saved


class Placed(Sampled):
    group: NonNegativeInt
    change: NonNegativeInt


class Worded(Built):
    word: ShownText


class Corrected(Built):
    text: ShownText
    tokens: list[corrections.Corrected]


class Taught(Corrected):
    verdicts: list[proposals.Verdict]
    folder: str | None


class Ruled(Built):
    rule: str


class Added(Body):
    source: str
    additions: str


class Listed(Body):
    source: str
    name: Annotated[str, Field(pattern=r"^[A-Za-z][\w-]*$")]
    columns: dict[str, str]


class Exemplified(Corrected):
    example: int
    source: str


class Entered(Body):
    source: str
    cells: dict[str, str]


class Tabled(Body):
    list: EntryList
    text: str
    change: RowChange | None = None
    search: str
    page: int


class Opened(Body):
    file: str


class Saved(Body):
    drafts: list[storage.Draft]


def _packs(workspace: Workspace) -> list[Answer]:
    shipped = shipped_packs()
    return [
        {
            "name": name,
            "shipped": pack.shipped,
            "description": description_of(name) if name in shipped else "",
            "files": workspace.files(name),
            "main": workspace.file_id(pack.file),
        }
        for name, pack in workspace.packs.items()
    ]


@post("/workspace")
async def workspace(engine: TheEngine) -> Answer:
    return {
        "packs": _packs(engine.workspace),
        "stack": engine.workspace.default,
        "corpus": engine.served_corpus and engine.served_corpus.summary(),
        "normalizers": [{"name": name, "description": about} for name, about, _ in list_normalizers()],
        "limits": {
            "shown": limits.SHOWN_CHARACTERS,
            "text": limits.REQUEST_CHARACTERS,
            "request": limits.API_REQUEST_BYTES,
            "upload": limits.PAGE_REQUEST_BYTES,
        },
    }


@post("/open")
def open_file(body: Opened, engine: TheEngine) -> Answer:
    return storage.open_file(engine.workspace, body.file)


@post("/save")
async def save(body: Saved, engine: TheEngine) -> Answer:
    """It never yields, so two saves cannot both find a file unchanged."""
    return storage.save_files(engine.workspace, body.drafts)


@post("/extend")
async def extend(body: Stacked, engine: TheEngine) -> Answer:
    packs = [engine.workspace.pack(name) for name in body.packs]
    folder = engine.workspace.new_folder(packs[-1].name)
    if not all(pack.shipped for pack in packs):
        raise ExttokError("only shipped packs can be extended here; choose your own pack to edit it")
    files = await engine.typing.run(new_pack, folder, body.packs)
    return {"name": engine.workspace.add(files[0].resolve()).name, "folder": str(folder.resolve())}


@post("/upload")
async def upload(name: str, request: Request, engine: TheEngine) -> Answer:
    return await engine.batch.run(read_upload, name, await request.body())


@post("/compile")
async def compile_packs(body: Drafted, engine: TheEngine) -> Answer:
    compiled = await engine.compile(body.packs, body.drafts)
    return {"build": compiled.summary or None, "problems": compiled.problems}


@post("/tokens")
async def tokenize(body: Viewed, engine: TheEngine) -> Json:
    view = View(body.expand, body.multi)
    return Json(await engine.typing.run(tokens.sentence_records, engine.build(body.build), body.text, body.tag, view))


@post("/download")
async def download(body: Downloaded, engine: TheEngine) -> Answer:
    view = View(body.expand, body.multi)
    return await engine.batch.run(tokens.download, engine.build(body.build), body.text, body.tag, view, body.format)


@post("/explain")
async def explain(body: Pointed, engine: TheEngine) -> Answer | None:
    build = engine.build(body.build)
    return await engine.typing.run(tokens.explained, engine.workspace, build, body.text, body.offset)


@post("/why")
async def why(body: Asked, engine: TheEngine) -> Answer:
    return await engine.typing.run(tokens.rule_report, engine.workspace, engine.build(body.build), body.text, body.rule)


@post("/warnings")
async def warnings(body: Built, engine: TheEngine) -> list[Answer]:
    return await engine.reviewing.run(reviews.warned, engine.workspace, engine.build(body.build))


@post("/test")
async def test(body: Built, engine: TheEngine) -> Answer:
    return await engine.reviewing.run(reviews.tested, engine.workspace, engine.build(body.build))


@post("/corpus")
async def add_to_corpus(corpus: str, name: str, request: Request, engine: TheEngine) -> Answer:
    return (await engine.add_to_corpus(corpus, name, await request.body())).summary()


async def _comparison(body: Sampled, engine: Engine) -> differences.Comparison:
    build = engine.build(body.build)
    old = await engine.saved(body.against or build.packs, engine.comparing)
    corpus = corpus_of_text(body.corpus) if body.corpus else engine.corpus(body.folder)
    return differences.Comparison(old, build, body.text, corpus)


@post("/compare")
async def compare(body: Sampled, engine: TheEngine) -> Json:
    return Json(await engine.comparing.run(differences.compared, engine.workspace, await _comparison(body, engine)))


@post("/places")
async def places(body: Placed, engine: TheEngine) -> Json:
    comparison = await _comparison(body, engine)
    return Json(await engine.comparing.run(differences.places, engine.workspace, comparison, body.group, body.change))


@post("/propose")
async def propose(body: Taught, engine: TheEngine) -> Json:
    lessons = body.text, body.tokens, body.verdicts, engine.corpus(body.folder)
    return Json(await engine.learning.run(proposals.proposed, engine.workspace, engine.build(body.build), *lessons))


@post("/switch-off")
async def switch_off(body: Ruled, engine: TheEngine) -> str:
    return await engine.learning.run(proposals.switched_off, engine.workspace, engine.build(body.build), body.rule)


@post("/add")
async def add(body: Added, engine: TheEngine) -> str:
    return await engine.typing.run(proposals.with_proposal, body.source, body.additions)


@post("/import")
async def import_list(
    build: str, name: str, choices: Annotated[list_imports.Choices, Depends()], request: Request, engine: TheEngine
) -> Answer:
    return await engine.batch.run(list_imports.imported, engine.build(build), name, await request.body(), choices)


@post("/list")
async def add_list(body: Listed, engine: TheEngine) -> str:
    return await engine.typing.run(list_imports.with_list, body.source, body.name, body.columns)


@post("/table")
async def table(body: Tabled, engine: TheEngine) -> Answer:
    return await engine.typing.run(table_page, body.list, body.text, body.change, body.search, body.page)


@post("/tags")
async def tags(body: Worded, engine: TheEngine) -> Answer:
    return await engine.typing.run(corrections.word_tags, engine.build(body.build), body.word)


@post("/review")
async def review(body: Corrected, engine: TheEngine) -> Answer:
    return await engine.typing.run(corrections.reviewed, engine.build(body.build), body.text, body.tokens)


@post("/offers")
async def offer(body: Corrected, engine: TheEngine) -> list[Answer]:
    build = engine.build(body.build)
    return await engine.batch.run(offers.offered, engine.workspace, build, body.text, body.tokens)


@post("/entry")
async def add_entry(body: Entered, engine: TheEngine) -> str:
    if not body.cells.get("entry"):
        raise ExttokError("a row needs an entry")
    return await engine.typing.run(offers.with_entry, body.source, body.cells)


@post("/example")
async def add_example(body: Exemplified, engine: TheEngine) -> str:
    build = engine.build(body.build)
    return await engine.typing.run(corrections.add_example, build, body.text, body.tokens, body.example, body.source)


@post("/gold")
async def gold(body: Corrected, engine: TheEngine) -> str:
    return await engine.typing.run(corrections.gold_conllu, engine.build(body.build), body.text, body.tokens)
