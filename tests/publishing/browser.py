"""Drive Chromium over its debugging pipe, and run a preview for it to look at."""

import contextlib
import json
import os
import select
import shutil
import subprocess
import sys
import time

CHROMIUM = shutil.which("chromium-browser") or "chromium"
_FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--remote-debugging-pipe",
]
_PATIENCE = 120


class Tab:
    def __init__(self, process):
        self._process, self._count, self._unread, self._session = process, 0, b"", {}
        target = self.send("Target.createTarget", url="about:blank")
        self._session = self.send("Target.attachToTarget", flatten=True, **target)

    def send(self, method, **params):
        self._count += 1
        message = {"id": self._count, "method": method, "params": params, **self._session}
        self._process.stdin.write(json.dumps(message).encode() + b"\0")
        while True:
            while b"\0" not in self._unread:
                assert select.select([self._process.stdout], [], [], _PATIENCE)[0], "no answer"
                chunk = self._process.stdout.read(1 << 20)
                assert chunk, "Chromium has gone"
                self._unread += chunk
            raw, _, self._unread = self._unread.partition(b"\0")
            if (answer := json.loads(raw)).get("id") == self._count:
                assert "error" not in answer, answer["error"]
                return answer["result"]

    def value(self, script):
        found = self.send(
            "Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True
        )
        return found["result"].get("value") if "exceptionDetails" not in found else None

    def until(self, script):
        deadline = time.monotonic() + _PATIENCE
        while not (found := self.value(script)):
            assert time.monotonic() < deadline, f"never true: {script}"
            time.sleep(0.02)
        return found

    def until_text(self, words):
        self.until(f"document.body.textContent.includes({json.dumps(words)})")

    def open(self, address, width=1400, height=900):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.send("Emulation.setDeviceMetricsOverride", **size)
        self.send("Page.navigate", url=address)
        self.until("location.href != 'about:blank' && document.readyState == 'complete'")


@contextlib.contextmanager
def chromium(profile):
    """It reads commands from descriptor 3, and answers on 4."""
    flags = [*_FLAGS, f"--user-data-dir={profile}", *["--no-sandbox"] * (os.geteuid() == 0)]
    command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", CHROMIUM, *flags]
    with subprocess.Popen(command, stdin=-1, stdout=-1, bufsize=0) as process:
        try:
            yield Tab(process)
        finally:
            process.terminate()


@contextlib.contextmanager
def preview(spec):
    """The address of `reportgen preview`, on a port of its own choosing."""
    command = [sys.executable, "-m", "reportgen", "preview", str(spec)]
    with subprocess.Popen(command, stdout=-1, stderr=subprocess.DEVNULL, text=True) as process:
        try:
            yield process.stdout.readline().strip()
        finally:
            process.terminate()
