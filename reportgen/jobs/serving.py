"""Serve the preview to this computer alone. It reads no file: all that it has is in memory."""

from __future__ import annotations

import contextlib
import os
import re
import threading
import uuid
from collections.abc import Iterator, Sequence
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from socketserver import ThreadingTCPServer
from typing import Any
from urllib.parse import parse_qs, urlsplit

from reportgen.errors import ReportgenError
from reportgen.render import house
from reportgen.render.html import Page
from reportgen.resources import TEMPLATES

HOST = "127.0.0.1"
_LOOPBACK = re.compile(r"(?i)(127\.0\.0\.1|localhost|\[::1\])(:\d+)?")
_WAIT_SECONDS = 25
_SCRIPT = "/preview.js"
_BLANK = '<!DOCTYPE html><html lang="en"><head><title>reportgen</title></head><body></body></html>'
_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; "
    "img-src 'self' data:; font-src 'self' data:; frame-ancestors 'none'"
)


class Site:
    """The latest page that built, under the news of the latest build."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._page, self._warnings = Page(_BLANK), tuple[str, ...]()
        self._script = (TEMPLATES / "preview/preview.js").read_bytes()
        self.show_working()

    def show(self, page: Page, warnings: Sequence[str]) -> None:
        self._page, self._warnings = page, tuple(warnings)
        self._publish()

    def show_fault(self, fault: str) -> None:
        self._publish(fault=fault)

    def show_working(self) -> None:
        self._publish(working=True)

    def _publish(self, fault: str = "", working: bool = False) -> None:
        version = uuid.uuid4().hex
        template = house.environment(None).get_template("preview/status.html")
        status = template.render(
            fault=fault, working=working, warnings=self._warnings, version=version, script=_SCRIPT
        )
        before, end, after = self._page.html.rpartition("</body>")
        with self._changed:
            self._version, self._html = version, (before + status + end + after).encode()
            self._changed.notify_all()

    def get(self, address: str) -> tuple[str, bytes] | None:
        """`/?after=version` waits for a page other than that one."""
        parts = urlsplit(address)
        if parts.path == _SCRIPT:
            return "text/javascript", self._script
        if parts.path != "/":
            return self._page.assets.get(parts.path)
        seen = parse_qs(parts.query).get("after", [""])[0]
        with self._changed:
            self._changed.wait_for(lambda: self._version != seen, _WAIT_SECONDS)
            return "text/html; charset=utf-8", b"" if self._version == seen else self._html


class _Server(ThreadingTCPServer):
    """Not an HTTPServer, which looks this computer's name up and can take seconds over it."""

    daemon_threads, allow_reuse_address = True, os.name == "posix"
    site: Site


class _Handler(BaseHTTPRequestHandler):
    server: _Server

    def do_GET(self) -> None:
        # A web page elsewhere can point a name of its own at this computer, but its requests
        # then carry that name.
        hosts = self.headers.get_all("Host") or []
        if len(hosts) != 1 or not _LOOPBACK.fullmatch(hosts[0]):
            self.send_error(HTTPStatus.FORBIDDEN, "The preview answers only to localhost")
        elif not (found := self.server.site.get(self.path)):
            self.send_error(HTTPStatus.NOT_FOUND, "This is not a file of the report")
        else:
            with contextlib.suppress(ConnectionError):
                self._send(*found)

    def _send(self, kind: str, content: bytes) -> None:
        self.send_response(HTTPStatus.OK if content else HTTPStatus.NO_CONTENT)
        named_by_content = self.path.startswith("/files/")
        for name, value in {
            "Content-Type": kind,
            "Content-Length": str(len(content)),
            "Cache-Control": "private, max-age=86400" if named_by_content else "no-store",
            "Content-Security-Policy": _POLICY,
            "Cross-Origin-Resource-Policy": "same-origin",
            "Referrer-Policy": "no-referrer",
            "X-Content-Type-Options": "nosniff",
        }.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the report's own news."""


@contextlib.contextmanager
def serving(site: Site, port: int) -> Iterator[str]:
    """Yields the address. Port 0 is any that is free."""
    try:
        server = _Server((HOST, port), _Handler)
    except OSError as error:
        raise ReportgenError(
            f"cannot serve on port {port} ({error.strerror}). Choose another, or leave --port out."
        ) from None
    server.site = site
    threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
    try:
        yield f"http://{HOST}:{server.server_address[1]}/"
    finally:
        server.shutdown()
        server.server_close()
