"""The preview: its server, what it rebuilds, and what a browser then shows."""

import contextlib
import http.client
import queue
import threading
from urllib.parse import urlsplit

from reportgen.jobs import preview as job
from reportgen.jobs.serving import Site, serving
from reportgen.progress import silent
from reportgen.render.drawing import draw_charts
from reportgen.render.html import render_html
from tests.publishing import browser
from tests.publishing.sample import html_tree, program, report_of, spec_with_text
from tests.support import run, simulated_broods, write_rows

SECTIONS = [{"title": "Notes", "file": "text.md"}, {"type": "summary", "figure": False}]


def get(address, path, host=None, method="GET"):
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
    with contextlib.closing(connection):
        connection.request(method, path, headers={"Host": host} if host else {})
        answer = connection.getresponse()
        return answer.status, answer.read()


@contextlib.contextmanager
def watched(spec):
    """Yields the address, and a function that waits for the next build and gives its fault."""
    site, stop, builds = Site(), threading.Event(), queue.Queue()
    thread = threading.Thread(
        target=job.Preview(spec, None, None, site).watch, args=(stop, builds.put)
    )
    with serving(site, 0) as address:
        thread.start()
        try:
            yield address, lambda: builds.get(timeout=120)
        finally:
            stop.set()
            thread.join()


def save(path, old, new):
    """As an editor does, by renaming a new file over the old."""
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.with_suffix(".new").write_text(text.replace(old, new), encoding="utf-8")
    path.with_suffix(".new").replace(path)


def test_the_server_answers_only_for_the_reports_files_and_only_to_loopback(tmp_path):
    with watched(spec_with_text(tmp_path, "Hello.", sections=SECTIONS)) as (address, built):
        assert built() == "" and address.startswith("http://127.0.0.1:")
        status, content = get(address, "/")
        (link,) = (a for a in html_tree(content.decode()).all("a") if "download" in a.attributes)
        assert status == 200 and b"p50" in get(address, link.attributes["href"])[1]
        for path in (
            "/report.yaml",
            "/text.md",
            "/../broods.csv",
            "/files/",
            f"/{tmp_path}/text.md",
        ):
            assert get(address, path)[0] == 404
        port = urlsplit(address).port
        assert get(address, "/", f"localhost:{port}")[0] == 200
        for host in (f"example.org:{port}", "localhost.example.org", "127.0.0.1.example.org"):
            status, content = get(address, "/", host)
            assert status == 403 and b"Hello" not in content
        assert get(address, "/", method="POST")[0] == 501
        busy = run("preview", tmp_path / "report.yaml", "--port", port)
        assert busy.exit_code == 2 and "cannot serve on port" in busy.stderr


def test_each_kind_of_edit_gives_what_a_fresh_build_would_and_only_data_refit(
    tmp_path, monkeypatch
):
    (tmp_path / "house/wording").mkdir(parents=True)
    (wording := tmp_path / "house/wording/en.yaml").write_text("columns: {stock: River}")
    (table := tmp_path / "own.csv").write_text("Site,Fish\nFence,12\n")
    spec = spec_with_text(
        tmp_path,
        "Hello.\n\nTable: T. {file=own.csv}",
        sections=SECTIONS,
        report={"house_style": "house"},
    )
    fits, findings = [], job.findings
    monkeypatch.setattr(job, "findings", lambda *given: fits.append(1) or findings(*given))

    def new_data():
        write_rows(tmp_path / "new.csv", simulated_broods(seed=9))
        (tmp_path / "new.csv").replace(tmp_path / "broods.csv")

    edits = [
        (lambda: save(tmp_path / "text.md", "Hello", "Goodbye"), 1),
        (lambda: save(table, "12", "13"), 1),
        (lambda: save(spec, "Test forecast", "Another title"), 1),
        (lambda: save(wording, "River", "Stream"), 1),
        (lambda: save(spec, '"house_style"', '"rounding": {"significant": 1}, "house_style"'), 1),
        (lambda: save(spec, '"figure": false', '"figure": false, "levels": [50]'), 1),
        (new_data, 2),
        (lambda: save(spec, '"model": "LLY"', '"model": "TSA"'), 3),
    ]
    with watched(spec) as (address, built):
        assert built() == ""
        shown = get(address, "/")[1].decode()
        for edit, count in edits:
            edit()
            assert built() == ""
            document = report_of(spec).document
            fresh = render_html(document, draw_charts(document, silent), "preview").html
            body = fresh.rpartition("</body>")[0]
            assert not shown.startswith(body)
            assert (shown := get(address, "/")[1].decode()).startswith(body)
            assert len(fits) == count


def test_a_preview_that_starts_with_a_fault_recovers(tmp_path):
    spec = spec_with_text(tmp_path, "Hello.")
    (tmp_path / "text.md").rename(tmp_path / "elsewhere.md")
    with watched(spec) as (address, built):
        assert "there is no file" in built()
        assert b"there is no file" in get(address, "/")[1]
        (tmp_path / "elsewhere.md").rename(tmp_path / "text.md")
        assert built() == ""
        assert b"Hello." in get(address, "/")[1]


def test_chromium_sees_an_edit_in_place_and_a_fault_on_the_page(tmp_path):
    program(browser.CHROMIUM)
    spec = spec_with_text(tmp_path, "Filler.\n\n" * 80 + "The first draft.", sections=SECTIONS)
    with browser.preview(spec) as address, browser.chromium(tmp_path / "profile") as tab:
        tab.open(address)
        tab.until_text("The first draft.")
        assert tab.value("getComputedStyle(document.querySelector('nav')).position") == "fixed"
        tab.until("document.fonts.ready.then(() => (window.mark = 7, scrollTo(0, 900), true))")

        save(tmp_path / "text.md", "The first draft.", "The second draft.\n\nAnd <more>.")
        tab.until_text("And <more>.")
        last = "[...document.querySelectorAll('main > p')].slice(79, 82).map(p => p.textContent)"
        assert tab.value(last) == ["Filler.", "The second draft.", "And <more>."]

        save(spec, '"cycle"', '"cylce"')
        fault = tab.until("document.querySelector('[role=alert]')?.innerText")
        assert "report.yaml, line" in fault and 'Did you mean "cycle"?' in fault
        assert tab.value(last)[1] == "The second draft."

        save(spec, '"cylce"', '"cycle"')
        tab.until("!document.querySelector('[role=alert]')")
        assert tab.value("[window.mark, scrollY]") == [7, 900]
