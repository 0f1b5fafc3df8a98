"""Text from a file or a spec stays text, and a report loads nothing but its own assets."""

import json
import re
import socket
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest

from tests.starting.starting import init_rows, words_of
from tests.support import pdf_text, read_rows, run, simulated_broods, write_spec

NAMES = ["<script>", "{{ 7*7 }}", "$x^2$", "=1+1", "../x"]
TOKENS = "\ufdd0\ufdd1"


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """Every kind of output, from a file whose stocks have these names."""
    root = tmp_path_factory.mktemp("hostile")
    rows = [
        {key: value for key, value in row.items() if key not in ("juveniles", "age_3")}
        for seed, name in enumerate(NAMES)
        for row in simulated_broods(name, seed, first=2008)
    ]
    spec = init_rows(root, rows)
    text = spec.read_text().replace("model: auto", "model: LLY")
    spec.write_text(f"{text}evaluation: {{candidates: [LLY]}}\nsections: [summary, stocks]\n")
    newer = spec.with_name("newer.yaml")
    newer.write_text("extends: report.yaml\nstock_defaults: {model: TSA}\n")
    out, printed = spec.parent / "out", {}
    for command in (
        ("build", spec, "--out", out / "build", *_formats("pdf", "html", "docx")),
        ("appendix", spec, "--out", out / "appendix", *_formats("csv", "xlsx")),
        ("appendix", spec, "--out", out / "one", "--stock", "../x", "--stock", "$x^2$"),
        ("diff", spec, newer, "--out", out / "diff"),
        ("forecast", spec),
    ):
        result = run(*command)
        assert result.exit_code == 0, result.output
        printed[command[0]] = result.stdout
    return root, out, printed


def _formats(*names):
    return [part for name in names for part in ("--format", name)]


def docx_words(path):
    with zipfile.ZipFile(path) as archive:
        return "".join(ElementTree.fromstring(archive.read("word/document.xml")).itertext())


def test_each_name_appears_as_typed_in_every_document(made):
    _, out, printed = made
    texts = {name: printed[name] for name in ("forecast", "diff")}
    for path in (*out.glob("build/*.*"), *out.glob("diff/*.*")):
        if path.suffix == ".pdf":
            texts[path] = " ".join(" ".join(pdf_text(path)).split())
        elif path.suffix == ".html":
            texts[path] = words_of(path.read_text())
            assert "<script" not in path.read_text()
        elif path.suffix == ".docx":
            texts[path] = docx_words(path)
        elif path.suffix == ".json" and path.name != "manifest.json":
            texts[path] = json.dumps(json.loads(path.read_text()), ensure_ascii=False)
    assert len(texts) >= 9
    for source, text in texts.items():
        assert [name for name in NAMES if name not in text] == [], source
        assert not set(TOKENS) & set(text)
    pages = " ".join(page for path in out.rglob("one/**/*.pdf") for page in pdf_text(path))
    assert "../x" in pages
    assert "$x^2$" in pages


def test_no_cell_is_a_formula(made):
    out, cells = made[1], set()
    for path in out.rglob("*.csv"):
        cells |= {cell for row in read_rows(path) for cell in (*row, *row.values()) if cell}
    assert {*NAMES, "'=1+1"} - cells == {"=1+1"}
    assert not [cell for cell in cells if str(cell).startswith("=")]
    books = [openpyxl.load_workbook(path) for path in out.rglob("*.xlsx")]
    in_books = [cell for book in books for sheet in book for row in sheet for cell in row]
    assert not [cell for cell in in_books if cell.data_type == "f"]
    assert all(any(name in str(cell.value) for cell in in_books) for name in NAMES)


def test_no_name_leaves_its_folder(made):
    root, out, _ = made
    assert {each.name for each in root.iterdir()} == {"fish.csv", "report"}
    assert {each.name for each in out.iterdir()} == {"build", "appendix", "one", "diff"}
    beside = {each.name for each in out.parent.iterdir()}
    assert beside == {"fish.csv", "report.yaml", "newer.yaml", "report.schema.json", "out"}
    assert all(re.fullmatch(r"[\w.-]+", each.name) for each in out.rglob("*"))


def small_spec(folder, text="Text.", **changes):
    sections = [{"title": "Notes", "text": text}]
    changes = {"evaluation": {"candidates": ["LLY"]}, "sections": sections, **changes}
    return write_spec(folder, simulated_broods(first=2010), model="LLY", **changes)


def build(spec, kind="html"):
    return run("build", spec, "--format", kind, "--out", spec.parent / "out")


@pytest.mark.parametrize(
    "text",
    [
        "{{ year.__class__ }}",
        "{{ say.__self__ }}",
        "{{ '{0.__class__}'.format(year) }}",
        "{{ 'a' | attr('__class__') }}",
        "{% include 'broods.csv' %}",
        "{{ cycler }}",
        "{{ 'a' * 10000000 }}",
        "{{ 'a'.center(10000000) }}",
    ],
)
def test_a_placeholder_cannot_reach_python(tmp_path, text):
    result = build(small_spec(tmp_path, text))
    assert result.exit_code == 2
    assert "report.yaml, line" in result.stderr


def test_a_yaml_tag_cannot_run_code(tmp_path):
    (tmp_path / "report.yaml").write_text(f"format: !!python/object/apply:os.mkdir [{tmp_path}/x]")
    result = run("forecast", tmp_path / "report.yaml")
    assert (result.exit_code, "is not allowed" in result.stderr) == (2, True)
    assert not (tmp_path / "x").exists()


def house_spec(folder, name, content):
    (folder / "house" / name).parent.mkdir(parents=True)
    (folder / "house" / name).write_text(content)
    return small_spec(folder, report={"house_style": "house"})


def test_a_house_template_cannot_use_a_path(tmp_path):
    template = '{{ document.look.folder.joinpath("written").write_text("x") }}'
    result = build(house_spec(tmp_path, "html/body.html", template))
    assert (result.exit_code, "unsafe" in result.stderr) == (2, True)
    assert not (tmp_path / "house/written").exists()


@pytest.fixture
def address():
    """A port of our own, at which nobody may call."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        yield f"http://127.0.0.1:{server.getsockname()[1]}/a.png"
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize("target", ["address", "file"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("html/body.html", '<img src="URL" alt="A picture">'),
        ("html/body.html", '<link rel="attachment" href="URL">'),
        ("css/house.css", 'body { background: url("URL") }'),
        ("css/house.css", '@import "URL";'),
    ],
)
def test_the_renderer_fetches_nothing(tmp_path, address, target, name, content):
    (tmp_path / "private.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
    )
    url = address if target == "address" else (tmp_path / "private.svg").as_uri()
    result = build(house_spec(tmp_path / "spec", name, content.replace("URL", url)), "pdf")
    assert result.exit_code == 2
    assert not (tmp_path / "spec/out/report.pdf").exists()


def test_markup_in_an_authors_text_loads_nothing(tmp_path, address):
    assert build(small_spec(tmp_path, f'![A map.]({address}){{alt="A map."}}')).exit_code == 2
    result = build(small_spec(tmp_path, f'See <img src="{address}"> <script>alert(1)</script>.'))
    page = (tmp_path / "out/report.html").read_text() if result.exit_code == 0 else result.stderr
    assert result.exit_code == 2 or ("<img src" not in page and "<script" not in page)
