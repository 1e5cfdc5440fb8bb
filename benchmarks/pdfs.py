"""Sets articles as PDFs in two columns, reads them back, and counts the sentences that equal those of the plain text.

Each typesetter that is installed is used. All print running heads and page numbers, and most divide words.
"""

import argparse
import html
import re
import shutil
import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from timing import json_lines, print_header, print_row

import exttok
from exttok.errors import collected_notices
from exttok.formats.inputs import Inputs

HEAD = "Journal of Set Articles 12 (2007)"
FONTS = Path("/usr/share/fonts/truetype/dejavu")
_TEX_SIGNS = {sign: f"\\{sign}" for sign in "#$%&_{}"} | {"\\": r"\textbackslash{}", "^": r"\^{}", "~": r"\~{}"}


def is_heading(paragraph: str) -> bool:
    return len(paragraph) < 120 and not paragraph.endswith((".", ":", ")"))


def as_html(paragraphs: list[str]) -> str:
    tags = ["h1", *("h2" if is_heading(each) else "p" for each in paragraphs[1:])]
    return "".join(f"<{tag}>{html.escape(text)}</{tag}>\n" for tag, text in zip(tags, paragraphs, strict=True))


def run(*command: str | Path, folder: Path) -> None:
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=300)


def by_tex(paragraphs: list[str], pdf: Path) -> None:
    """Justified and hyphenated, with indents, and a title across both columns."""
    title, *rest = (each.translate(str.maketrans(_TEX_SIGNS)) for each in paragraphs)
    body = "\n\n".join(rf"\subsection*{{{each}}}" if is_heading(each) else each for each in rest)
    pdf.with_suffix(".tex").write_text(
        rf"""\documentclass[twocolumn,twoside]{{article}} \usepackage[margin=2.4cm]{{geometry}} \usepackage{{fontspec}}
        \setmainfont{{DejaVu Serif}}[Scale=0.88,Mapping=] \pagestyle{{myheadings}} \markboth{{{HEAD}}}{{Smith et al.}}
        \title{{{title}}} \author{{}} \date{{}} \begin{{document}} \maketitle {body} \end{{document}}"""
    )
    run("xelatex", "-interaction=batchmode", "-no-shell-escape", f"{pdf.stem}.tex", folder=pdf.parent)


def by_chromium(paragraphs: list[str], pdf: Path) -> None:
    """Justified, with no word divided, so that some spaces are very wide."""
    pdf.with_suffix(".html").write_text(
        f"""<!doctype html><meta charset="utf-8"><style>
        @page {{size: A4; margin: 2cm; @top-left {{content: "{HEAD}"}} @bottom-center {{content: counter(page)}}}}
        body {{font: 9pt "DejaVu Serif"; columns: 2; column-gap: 6mm}} p {{text-align: justify}}
        h1 {{column-span: all; font-size: 16pt}} h2 {{font-size: 10pt}}</style>{as_html(paragraphs)}"""
    )
    options = "--headless", "--no-sandbox", "--disable-background-networking", f"--user-data-dir={pdf.parent}/profile"
    run(
        "chromium",
        *options,
        "--no-pdf-header-footer",
        f"--print-to-pdf={pdf}",
        pdf.with_suffix(".html"),
        folder=pdf.parent,
    )


def by_libreoffice(paragraphs: list[str], pdf: Path) -> None:
    """Ragged, with space between paragraphs, and headings of the text's size."""
    spaces = {"office": "office", "style": "style", "text": "text", "fo": "xsl-fo-compatible"}
    declared = " ".join(f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in spaces.items())
    styles = "".join(
        f"""<style:style style:name="{weight}" style:family="paragraph">
        <style:paragraph-properties fo:margin-bottom="4pt"/>
        <style:text-properties fo:font-family="DejaVu Sans" fo:font-size="9pt" fo:font-weight="{weight}"/>
        </style:style>"""
        for weight in ("normal", "bold")
    )
    body = "".join(
        f'<text:p text:style-name="{"bold" if is_heading(each) else "normal"}">{html.escape(each)}</text:p>'
        for each in paragraphs
    )
    pdf.with_suffix(".fodt").write_text(
        f"""<?xml version="1.0"?><office:document {declared} office:mimetype="application/vnd.oasis.opendocument.text">
        <office:styles>{styles}</office:styles><office:automatic-styles><style:page-layout style:name="two">
        <style:page-layout-properties fo:page-width="21cm" fo:page-height="29.7cm" fo:margin="2cm">
        <style:columns fo:column-count="2" fo:column-gap="7mm"/></style:page-layout-properties>
        <style:header-style><style:header-footer-properties fo:margin-bottom="5mm"/></style:header-style>
        <style:footer-style><style:header-footer-properties fo:margin-top="5mm"/></style:footer-style>
        </style:page-layout></office:automatic-styles><office:master-styles>
        <style:master-page style:name="Standard" style:page-layout-name="two"><style:header><text:p>{HEAD}</text:p>
        </style:header><style:footer><text:p>Page <text:page-number/> of <text:page-count/></text:p></style:footer>
        </style:master-page></office:master-styles><office:body><office:text>{body}</office:text></office:body>
        </office:document>"""
    )
    profile = f"-env:UserInstallation={(pdf.parent / 'office').as_uri()}"
    run("soffice", profile, "--headless", "--convert-to", "pdf", pdf.with_suffix(".fodt"), folder=pdf.parent)


def by_reportlab(paragraphs: list[str], pdf: Path) -> None:
    """Ragged and hyphenated, with indents alone between paragraphs."""
    from reportlab.lib.styles import ParagraphStyle
    from reportlab.pdfbase import pdfmetrics, ttfonts
    from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate, Paragraph

    def draw_margins(canvas, document) -> None:
        canvas.setFont("text", 8)
        canvas.drawString(56, 805, HEAD)
        canvas.drawRightString(540, 30, f"- {document.page} -")

    pdfmetrics.registerFont(ttfonts.TTFont("text", FONTS / "DejaVuSerif.ttf"))
    dividing = {"hyphenationLang": "en_US", "embeddedHyphenation": 1}
    text = ParagraphStyle("text", fontName="text", fontSize=9, leading=11, firstLineIndent=12, **dividing)
    heading = ParagraphStyle("heading", fontName="text", fontSize=11, leading=13, spaceBefore=8, spaceAfter=4)
    page = PageTemplate(frames=[Frame(50, 50, 245, 735), Frame(300, 50, 245, 735)], onPage=draw_margins)
    story = [Paragraph(html.escape(each), heading if is_heading(each) else text) for each in paragraphs]
    BaseDocTemplate(str(pdf), pageTemplates=[page]).build(story)


TYPESETTERS: dict[str, tuple[Callable[[list[str], Path], None], object]] = {
    "XeTeX": (by_tex, shutil.which("xelatex")),
    "Chromium": (by_chromium, shutil.which("chromium")),
    "LibreOffice": (by_libreoffice, shutil.which("soffice")),
    "ReportLab": (by_reportlab, find_spec("reportlab") and find_spec("pyphen")),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("articles", type=Path, help="JSON Lines, gzipped, with the fields id and text")
    parser.add_argument("--first", type=int, help="use only so many articles")
    parser.add_argument("--keep", type=Path, help="keep the PDFs in this folder, and use those that are there")
    parser.add_argument("--misses", action="store_true", help="print the sentences that differ")
    arguments = parser.parse_args()
    articles = {each["id"]: each["text"] for each in json_lines(arguments.articles)[: arguments.first]}
    tokenizer = exttok.load("en-biomed")

    def sentences(text: str) -> Counter[str]:
        return Counter(" ".join(sentence.text.split()) for sentence in tokenizer(text).sentences)

    expected = {name: sentences(text) for name, text in articles.items()}
    print_header("set by", "pages", "sentences", "the same", "pages a second")
    with tempfile.TemporaryDirectory() as temporary:
        folder = (arguments.keep or Path(temporary)).absolute()
        folder.mkdir(exist_ok=True)
        for typesetter, (typeset, is_installed) in TYPESETTERS.items():
            if not is_installed:
                print_row(typesetter, "not installed")
                continue
            pages, same, seconds = 0, 0, 0.0
            for name, text in articles.items():
                if not (pdf := folder / f"{typesetter}-{name}.pdf").exists():
                    typeset([" ".join(each.split()) for each in re.split(r"\n\s*\n", text.strip())], pdf)
                started = time.perf_counter()
                with collected_notices([]):
                    [record] = Inputs([pdf]).records()
                seconds += time.perf_counter() - started
                found = sentences(record.text())
                pages, same = pages + record.pages[-1].page, same + (found & expected[name]).total()
                if arguments.misses:
                    for sign, differing in ("-", expected[name] - found), ("+", found - expected[name]):
                        print(*(f"{pdf.name} {sign} {each}" for each in differing), sep="\n")
            total = sum(each.total() for each in expected.values())
            print_row(typesetter, f"{pages}", f"{total:,}", f"{same / total:.1%}", f"{pages / seconds:.0f}")


if __name__ == "__main__":
    main()
