"""Sources pinned by address and checksum, against a server of our own on loopback."""

import hashlib
import socket
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from reportgen.data import pinned
from reportgen.errors import ReportgenError
from tests.data.reading import spec_for, values_in

CONTENT = b"stock,brood_year,age_4\ncreek,2000,800\n"
SHA256 = hashlib.sha256(CONTENT).hexdigest()
VALUES = {("creek", "recruits", 2000, "4"): 800}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        self.send_response(404 if self.path == "/gone" else 200)
        self.send_header("Content-Length", str(len(CONTENT)))
        self.end_headers()
        whole = CONTENT.replace(b"800", b"900") if self.path == "/changed" else CONTENT
        self.wfile.write(whole[:10] if self.path in ("/short", "/stalled") else whole)
        if self.path == "/stalled":
            self.server.finished.wait(10)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.finished = [], threading.Event()
        server.url = f"http://127.0.0.1:{server.server_port}"
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        yield server
        server.finished.set()
        server.shutdown()
        thread.join()


@pytest.fixture
def pin(tmp_path, monkeypatch):
    """Writes a spec whose file is nowhere yet."""
    for name, folder in (("REPORTGEN_CACHE", "cache"), ("REPORTGEN_DATA", "store")):
        (tmp_path / folder).mkdir()
        monkeypatch.setenv(name, str(tmp_path / folder))

    def write(url):
        spec = spec_for(tmp_path, b"", {"url": url, "sha256": SHA256})
        (tmp_path / "fish.csv").unlink()
        return spec

    return write


def message(spec):
    with pytest.raises(ReportgenError) as raised:
        values_in(spec)
    return str(raised.value)


@pytest.mark.parametrize("place", ["fish.csv", "store/some/folder/fish.csv"])
def test_a_copy_at_hand_is_used_without_a_download(tmp_path, server, pin, place):
    spec = pin(f"{server.url}/fish")
    (tmp_path / "store/fish.csv").write_text("an older file of the same name")
    (tmp_path / place).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / place).write_bytes(CONTENT)
    assert values_in(spec) == VALUES
    assert server.asked == []


def test_a_download_is_kept_in_the_cache_and_fetched_again_if_damaged(tmp_path, server, pin):
    spec = pin(f"{server.url}/fish")
    assert values_in(spec) == values_in(spec) == VALUES
    assert server.asked == ["/fish"]
    next((tmp_path / "cache").rglob("fish.csv")).write_text("damaged")
    assert values_in(spec) == VALUES
    assert server.asked == ["/fish", "/fish"]


def test_a_changed_file_beside_the_spec_is_refused_and_left_alone(tmp_path, server, pin):
    spec, changed = pin(f"{server.url}/fish"), CONTENT + b"creek,2001,5\n"
    (tmp_path / "fish.csv").write_bytes(changed)
    assert f"its sha256 is {hashlib.sha256(changed).hexdigest()}" in message(spec)
    assert (tmp_path / "fish.csv").read_bytes() == changed
    assert server.asked == []


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("/changed", "has a different checksum"),
        ("/short", "cut short"),
        ("/stalled", "stalled"),
        ("/gone", "the server answered 404"),
    ],
)
def test_a_bad_download_leaves_nothing_in_the_cache(
    tmp_path, server, pin, monkeypatch, path, cause
):
    monkeypatch.setattr(pinned, "TIMEOUT_SECONDS", 0.3)
    assert cause in message(pin(server.url + path))
    assert not [each for each in (tmp_path / "cache").rglob("*") if each.is_file()]


def test_with_no_network_the_message_says_what_to_get_and_where_to_put_it(tmp_path, pin):
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))  # Ours, and not listening.
        url = f"http://127.0.0.1:{silent.getsockname()[1]}/fish.csv"
        text = message(pin(url))
    for part in (
        '"fish.csv"',
        f"Get it from {url}",
        f"Put it in {tmp_path}",
        "REPORTGEN_DATA",
        SHA256,
    ):
        assert part in text
