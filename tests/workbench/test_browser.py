"""The pages in Chromium. Every wait is for something to appear on the page."""

import json
import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import expect

MARKUP = "<img/src=x/onerror=alert(1)>"
ENGINE_WORDS = re.compile(r"\b(lattice|edge|chunk|transducer)", re.IGNORECASE)


def region(page, name):
    return page.get_by_role("region", name=name, exact=True)


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def go(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def token(page, text):
    return page.locator(".token").filter(has=page.locator(".word").get_by_text(text, exact=True))


def expect_tokens(page, written):
    words = re.split(r" \|\|? ", written)
    expect(page.locator(".token .word")).to_have_text(words)
    expect(page.locator(".sentences > li")).to_have_count(written.count("||") + 1)


def set_text(page, text):
    page.get_by_label("Text", exact=True).fill(text)


def set_source(page, file, source):
    page.get_by_label(f"Text of {file}").press("ControlOrMeta+a")
    page.keyboard.insert_text(source)


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.path().read_text(encoding="utf-8-sig")


def save(page):
    page.keyboard.press("ControlOrMeta+s")
    expect(button(page, "Saved")).to_be_visible()


def test_sections_are_named_where_they_start(page):
    set_text(page, "Seen.\n\nMETHODS\nMice: Ten ran. All hid.\n\nTRANSPORT NEEDS: none")
    expect(page.locator(".section-name")).to_have_text(
        ["METHODS methods", "METHODS › Mice methods", "METHODS › TRANSPORT NEEDS methods"]
    )
    token(page, "METHODS").click()
    expect(region(page, "Explanation")).to_contain_text("It ends because the heading 'Mice' follows.")


def test_try(page):
    set_text(page, "Take 50 mg qds. now. It helps.")
    expect_tokens(page, "Take | 50 mg | qds. | now | . || It | helps | .")
    expect(token(page, "50 mg").locator(".label")).to_have_text("Dose")

    token(page, "Take").focus()
    page.keyboard.press("ArrowRight")
    explanation = region(page, "Explanation")
    expect(explanation).to_contain_text("Made by the rule dose")
    assert not ENGINE_WORDS.search(page.locator("#app").inner_text())
    explanation.get_by_text("All readings").click()
    expect(explanation.locator("svg text", has_text="50 mg")).to_be_visible()
    page.get_by_label("Expected a rule to apply?").fill("dose")
    expect(explanation).to_contain_text("✓ 50 mg")
    button(page, "Open clinic/pack.yaml, line 15").click()
    expect(page.locator(".cm-activeLine")).to_have_text("- id: dose")
    page.go_back()

    page.get_by_label("Multi-tokens").uncheck()
    expect_tokens(page, "Take | 50 | mg | qds. | now | . || It | helps | .")
    page.get_by_label("Multi-tokens").check()
    page.get_by_label("Expansions").check()
    expect(token(page, "qds.")).to_contain_text("→ four times a day")
    page.get_by_label("Part-of-speech tags").check()
    expect(token(page, "It").locator(".tag")).to_have_text("PRP")

    upload = partial(page.locator("input[type=file]").set_input_files)
    upload({"name": "scan.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"})
    expect(page.get_by_text("scan.pdf: the file is damaged")).to_be_visible()
    upload({"name": "note.txt", "mimeType": "text/plain", "buffer": "Zoé had 5 mg".encode("utf-16")})
    expect_tokens(page, "Zoé | had | 5 mg")
    page.get_by_label("Pack", exact=True).select_option("base")
    expect_tokens(page, "Zoé | had | 5 | mg")
    page.get_by_text("Combine").click()
    page.get_by_role("checkbox", name=re.compile("^clinic")).check()
    expect_tokens(page, "Zoé | had | 5 mg")
    page.get_by_text("Download", exact=True).click()
    assert "5 mg" in downloaded(page, button(page, "Spreadsheet (CSV)")).splitlines()[-1]


def test_edit(page, server):
    main = server.pack / "pack.yaml"
    saved = main.read_text()
    set_text(page, "Take 50 mg daily")
    go(page, "Edit")
    expect(region(page, "Tests")).to_contain_text(re.compile(r"All \d+ pass"))

    edited = saved.replace("if Number Unit", 'if Number Unit "daily"')
    set_source(page, "clinic/pack.yaml", edited)
    expect_tokens(page, "Take | 50 mg daily")
    expect(region(page, "Tests")).to_contain_text("clinic/pack.yaml, line 18: the tokens differ")
    expect(region(page, "Changes")).to_contain_text("50 mg | daily → 50 mg daily")

    set_source(page, "clinic/pack.yaml", edited.replace("if Number", "if Numbr"))
    expect(page.locator(".cm-line.mistake-line")).to_contain_text("if Numbr Unit")
    expect(page.locator(".mistake-message")).to_contain_text("Did you mean 'Number'?")
    set_text(page, "Give 2 ml daily")
    expect_tokens(page, "Give | 2 ml daily")
    expect(region(page, "Tokens")).to_contain_text("its last good version")

    set_source(page, "clinic/pack.yaml", edited)
    expect(page.locator(".mistake-message")).to_have_count(0)
    assert main.read_text() == saved
    save(page)
    assert main.read_text() == edited

    set_source(page, "clinic/pack.yaml", saved)
    expect_tokens(page, "Give | 2 ml | daily")
    main.write_text(edited + "# theirs\n")
    button(page, "Save 1 file").click()
    expect(page.get_by_role("dialog")).to_contain_text("has changed clinic/pack.yaml")
    assert downloaded(page, button(page, "Download my version")) == saved
    button(page, "Drop my edits and load theirs").click()
    expect(page.locator(".cm-content")).to_contain_text("# theirs")
    assert main.read_text() == edited + "# theirs\n"


def test_a_pack_that_starts_broken_or_runs_away_can_be_mended(page, server):
    (server.pack / "pack.yaml").write_text("format: 1\nextends: [bsae]\n")
    page.reload()
    set_text(page, "a" * 200 + "-1")
    button(page, "Show me").click()
    expect(page.locator(".cm-activeLine")).to_have_text("extends: [bsae]")
    source = "format: 1\nextends: [base]\ntransducers: [{id: runaway, match: '(a|aa)+[0-9]'}]\n"
    set_source(page, "clinic/pack.yaml", source)
    expect(region(page, "Tokens")).to_contain_text(re.compile("clinic/pack.yaml:3:.* 'runaway' ran past the limit"))
    set_source(page, "clinic/pack.yaml", source.replace("(a|aa)+[0-9]", "a+-1"))
    expect_tokens(page, "a" * 200 + "-1")


def test_edit_a_table(page, server):
    set_text(page, "on obsv. today")
    go(page, "Edit")
    button(page, "ward csv").click()
    page.get_by_label("New entry").fill("obsv.")
    page.get_by_label("New expansion").fill("=observation")
    page.keyboard.press("Enter")
    expect_tokens(page, "on | obsv. | today")
    expect(page.get_by_label("expansion of obsv.")).to_have_value("=observation")
    button(page, "Remove qds.").click()
    expect(page.get_by_label("entry of qds.")).to_have_count(0)
    page.get_by_label("expansion of nbm.").fill("à jeun")
    save(page)
    rows = "Abbreviation;Meaning;Added by\r\nnbm.;à jeun;Renée\r\nobsv.;'=observation;\r\n"
    assert (server.pack / "ward.csv").read_bytes() == rows.encode("cp1252")


def test_extend_a_shipped_pack(page, server, cli):
    page.get_by_label("Pack", exact=True).select_option("en")
    go(page, "Edit")
    expect(page.get_by_label("Text of en/pack.yaml")).to_have_attribute("aria-readonly", "true")
    button(page, "Extend en").click()
    expect(page.get_by_label("Text of my-en/pack.yaml")).to_contain_text("extends: [en]")
    page.reload()
    expect(page.get_by_label("Pack", exact=True)).to_have_value("my-en")
    assert cli("check", server.home / "my-en").exit_code == 0


def test_correct(page, server, cli):
    set_text(page, "😀 Ask zorp. They walk andthen rest.")
    go(page, "Correct")
    expect_tokens(page, "😀 | Ask | zorp | . || They | walk | andthen | rest | .")
    token(page, "zorp").click()
    page.keyboard.press("j")
    page.keyboard.press("b")
    token(page, "andthen").click()
    for key in ("s", "ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    corrected = "😀 | Ask | zorp. | They | walk | and | then | rest | ."
    expect_tokens(page, corrected)
    expect(token(page, "and")).to_be_focused()
    button(page, "Join with previous").click()
    expect(token(page, "walk and")).to_be_visible()
    button(page, "Undo").click()

    go(page, "Try")
    set_text(page, "Another text.")
    go(page, "Correct")
    button(page, "Bring that text back").click()
    expect_tokens(page, corrected)

    token(page, "walk").click()
    expect(page.locator("optgroup[label='For this word'] option[value=VB]")).to_be_attached()
    page.get_by_label("Tag", exact=True).select_option("NN")
    page.get_by_label("Type", exact=True).select_option("Unit")
    gold = downloaded(page, button(page, "Export as CoNLL-U"))
    assert re.search(r"^5\twalk\t_\t_\tNN\t.*Type=Unit\n6\tand\t.*SpaceAfter=No", gold, re.MULTILINE)

    expect(region(page, "Keep as a test")).to_contain_text(corrected.replace("walk", "walk/Unit"))
    button(page, "Add example").click()
    expect(button(page, "Added")).to_be_visible()
    expect(region(page, "Keep as a test")).to_contain_text("does not agree yet")
    for word in ("zorp.", "walk", "andthen"):
        offer = region(page, "Only these words").locator(".item", has_text=f"Always read {word} as")
        offer.get_by_role("button").click()
        expect(offer).to_have_count(0)
    expect(region(page, "Keep as a test")).to_contain_text("The pack agrees")
    save(page)
    assert "# saved by Excel" in (server.pack / "pack.yaml").read_text()
    assert "2 passed, 0 failed" in cli("test", server.pack).output


def write_notes(folder, **texts):
    (folder / "may").mkdir()
    for name, text in texts.items():
        (folder / "may" / f"{name}.txt").write_text(text)
    return folder


def test_a_correction_becomes_a_rule_that_ticks_sharpen(page, server, cli, tmp_path):
    notes = write_notes(tmp_path, one=f"Moved to bay 12 today.\n\nWe keep it at bay 3 times {MARKUP}", bad="\0\1\2")
    set_text(page, "She is in bay 7 now, not in bay 8 yet.")
    go(page, "Correct")
    token(page, "7").click()
    button(page, "Join with previous").click()
    proposal = region(page, "Proposed rule")
    expect(proposal).to_contain_text("It would change 2 places")
    page.locator("input[webkitdirectory]").set_input_files(notes)
    expect(proposal).to_contain_text("1 note on reading it")
    expect(proposal.locator("img")).to_have_count(0)
    expect(proposal).to_have_attribute("aria-busy", "false")
    for number, wanted in (("3", False), ("12", True), ("8", True)):
        proposal.get_by_role("checkbox", name=f"→ bay {number}").set_checked(wanted)
        expect(proposal).to_have_attribute("aria-busy", "false")
    expect(proposal).to_contain_text("It would change 3 places")
    assert not ENGINE_WORDS.search(page.locator("#app").inner_text())
    button(page, "Put it away").click()
    expect(proposal).to_contain_text("It would change 2 places")
    expect(proposal.get_by_role("checkbox", name="→ bay 3")).not_to_be_checked()

    button(page, "Save with its tests").click()
    expect(proposal).to_contain_text("The pack reads it this way")
    expect(token(page, "bay 8")).to_be_visible()
    saved = (server.pack / "pack.yaml").read_text()
    assert "# saved by Excel" in saved
    assert "at bay 3 times" in saved.partition("counterexamples:")[2]
    assert cli("test", server.pack).exit_code == 0


def test_a_form_and_a_new_type_are_corrected(page, server):
    set_text(page, "The zt walked.")
    go(page, "Correct")
    token(page, "zt").click()
    page.get_by_label("Form", exact=True).fill("patient")
    page.keyboard.press("Enter")
    page.get_by_label("Type", exact=True).select_option(label="New type…")
    page.keyboard.type("person\n")
    expect(token(page, "zt")).to_contain_text(re.compile("→ patient.*Person"))
    expect(region(page, "Proposed rule")).to_contain_text("Person")
    button(page, "Save with its tests").click()
    expect(page.get_by_text("Saved pack.yaml")).to_be_visible()
    found = server.ok("/api/tokenize", text="a zt")["sentences"][0]["tokens"][1]
    assert (found["form"], found["type"]) == ("patient", "Person")


def test_a_rule_is_switched_off_and_the_whole_difference_is_shown(page, server, tmp_path):
    doses = "".join(f"Take {number} mg now.\n" for number in (*range(1, 61), 1, 1, 1, 1))
    set_text(page, "Take 500 mg now")
    token(page, "500 mg").click()
    button(page, "Switch off dose").click()
    expect_tokens(page, "Take | 500 | mg | now")
    button(page, "Undo").click()
    expect(button(page, "Saved")).to_be_visible()
    button(page, "Switch off dose").click()
    expect_tokens(page, "Take | 500 | mg | now")

    go(page, "Changes")
    page.locator("input[webkitdirectory]").set_input_files(write_notes(tmp_path, doses=doses))
    button(page, "Show all 61").click()
    expect(region(page, "Changes")).to_contain_text("60 mg → 60 | mg")
    page.locator(".change summary").first.click()
    button(page, "Show all 5 places").click()
    expect(page.get_by_text("may/doses.txt, line 64")).to_be_visible()
    page.get_by_label("Find a change").fill("59")
    expect(page.locator(".change")).to_have_count(1)
    save(page)
    assert "disable: [dose]" in (server.pack / "pack.yaml").read_text()


def test_an_imported_list_shows_its_attributes_by_section(page, server):
    rows = "Code,Short,Long,Section\n007,RA,room air,methods\nM06,RA,arthritis,results\n"
    set_text(page, "RESULTS: no RA\nMETHODS: on RA")
    go(page, "Edit")
    page.locator("input[accept]").set_input_files({"name": "Terms 2.csv", "mimeType": "", "buffer": rows.encode()})
    page.get_by_label("Terms", exact=True).select_option(label="Short")
    expect(page.get_by_role("dialog").locator("th").first).to_have_text("Short")
    page.get_by_label("Meanings").select_option(label="Long")
    button(page, "Import").click()
    expect(page.locator(".token .attribute")).to_have_text(["Code: M06", "Code: 007"])
    expect(page.locator(".section-name")).to_have_text(["RESULTS results", "METHODS methods"])
    save(page)
    assert "RA,room air,007,methods" in (server.pack / "terms-2.csv").read_text()
    token(page, "RA").last.click()
    expect(region(page, "Explanation")).to_contain_text(
        re.compile("Stands for: room air.*In the section METHODS", re.S)
    )


def test_normalize(page):
    go(page, "Normalize")
    set_text(page, "The cells divide. They die.")
    rows = region(page, "Result").get_by_role("listitem")
    expect(rows).to_have_text(["the cell divide", "they die"])
    page.get_by_label("Sentence splitter").uncheck()
    page.get_by_label("Porter").check()
    page.get_by_label("Stop list").check()
    expect(rows).to_have_text(["cell divid die"])
    assert downloaded(page, button(page, "Download")) == "cell divid die\n"
    page.get_by_role("switch", name="Tokenizer").uncheck()
    expect(rows).to_contain_text(["divide."])


def test_http(page, server):
    expect(page.get_by_role("navigation", name="Pages")).not_to_contain_text("HTTP")
    go(page, "For programs: HTTP")
    expect(region(page, "Request")).to_contain_text(f"Authorization: Bearer {server.token}")
    shown = region(page, "Answer").locator("pre").inner_text()
    assert json.loads(shown) == server.ok("/api/tokenize", text="Take 5 mg daily.")
    with page.expect_popup() as opened:
        go(page, "OpenAPI description")
    expect(opened.value.locator("body")).to_contain_text("/api/normalize")


def test_texts_and_names_are_never_markup(page, server):
    name = "<b id=x>{{1+1}}.yaml"
    (server.pack / name).write_text(f"repositories: {{odd: {{description: '{MARKUP}', entries: ['{MARKUP}']}}}}")
    main = server.pack / "pack.yaml"
    main.write_text(main.read_text() + f"include: ['{name}']\n")
    page.reload()
    set_text(page, f"{MARKUP} {{{{2+2}}}}")
    token(page, MARKUP).click()
    expect(page.locator(".lattice")).to_contain_text(MARKUP)
    expect(page.locator("main img, #x")).to_have_count(0)
    button(page, f"Open clinic/{name}, line 1").click()
    set_source(page, f"clinic/{name}", f"'{MARKUP}': x")
    expect(page.locator(".mistake-message").filter(has_text=MARKUP)).to_be_visible()
    expect(page.locator("main img:not(.cm-widgetBuffer), #x")).to_have_count(0)


def test_another_site_in_the_browser_gets_nothing_even_with_the_token(browser, server, tmp_path):
    (tmp_path / "index.html").write_text("<title>Another site</title>")
    before = (server.pack / "pack.yaml").read_bytes()
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as site:
        threading.Thread(target=site.serve_forever, daemon=True).start()
        page = browser.new_page()
        page.goto(f"http://127.0.0.1:{site.server_port}/")
        outcomes = page.evaluate(
            """async ([origin, token]) => {
                const drafts = [{ file: "clinic/new.txt", text: "x", version: null }];
                const body = new Blob([JSON.stringify({ drafts })]);
                const tried = (path, options) =>
                    fetch(`${origin}${path}?token=${token}`, options).then(() => "read", () => "refused");
                await tried("/page/save", { method: "POST", mode: "no-cors", body });
                const socket = new WebSocket(`${origin.replace("http", "ws")}/?token=${token}`);
                const opened = new Promise((done) => (socket.onopen = socket.onerror = (event) => done(event.type)));
                return [await tried("/page/workspace", { method: "POST" }), await tried("/openapi.json"), await opened];
            }""",
            [f"http://127.0.0.1:{server.port}", server.token],
        )
        page.close()
        site.shutdown()
    assert outcomes == ["refused", "refused", "error"]
    assert ((server.pack / "pack.yaml").read_bytes(), (server.pack / "new.txt").exists()) == (before, False)
