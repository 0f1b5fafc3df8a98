"""Run `init --from` as a user would, and read what it made."""

import html
import re

from tests.support import run, write_rows


def init(folder, *files, options=()):
    result = run("init", folder, *(part for file in files for part in ("--from", file)), *options)
    assert result.exit_code == 0, result.output
    return result


def init_rows(tmp_path, rows, *options):
    write_rows(tmp_path / "fish.csv", rows)
    init(tmp_path / "report", tmp_path / "fish.csv", options=options)
    return tmp_path / "report/report.yaml"


def words_of(page):
    """The text of an HTML page, as a reader sees it."""
    body = re.sub(r"(?s)<(style|script)\b.*?</\1>", "", page)
    body = re.sub(r"</(p|h\d|td|th|li|caption|figcaption)>", " ", body)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", body)).split())
