"""A small report that uses every kind of authors' material, and ways to read what is built."""

import os
import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest
from PIL import Image

from reportgen.document.blocks import walk
from reportgen.jobs.build import make_report
from reportgen.jobs.inputs import open_spec
from reportgen.progress import silent
from tests.support import simulated_broods, write_spec

NAMES = ("Tŝilhqot'in", "Nłeʔkepmx", "Sḵwx̱wú7mesh")
BIBLIOGRAPHY = r"""% Kept by office@example.org
@article{ricker, author={Ricker, William E.}, year=1954, title={Stock and recruitment},
  journal={Journal of Fish}, volume=11, number=5, pages={559--623}, doi={10.1000/x_1}}
@book{many, author={Jean-Fran{\c c}ois de la C{\^o}te and Walters, CJ and others}, year=1992,
  title={Is \emph{Oncorhynchus} at 50% of B$_{msy}$?}, publisher={Hook \& Line}, address={Hope}}
@techreport{office, author={{Fisheries and Rivers Office}}, title={A policy}, date={2005-06-01}}
@misc{uncited, author={Ricker, W.}, year=1954, title={Another}}
"""
TEXT = rf"""
The Nłeʔkepmx fish here.[^why] See @fig:map, @tbl:fence, @eq:mean, @sec:summary and @ricker
[see @office, p. 3; @many], or [the office](https://example.org/a?b=1&c=2).

[^why]: As @office *says*.

![The *study* area.](map.png){{#fig:map alt="A map of the river's mouth" width=60%}}

| Site | Count {{low=1000 high=5000}} | Remark |
|---|---|---|
| {NAMES[1]}[^lost] | 123456 | <fine> & dry |
| Lower | 900.5 | |

Table: Counts at the fence. {{#tbl:fence}}

[^lost]: Washed out.

Table: A long table. {{#tbl:long file=long.csv}}

Table: A wide table. {{#tbl:wide file=wide.csv}}

## Steps

1. Count.
2. Count again:
   - upstream
   - downstream

$$ \hat{{N}} = \sqrt{{\frac{{a}}{{b}}}} \sum_{{i=1}}^{{n}} (x_i - \bar{{x}})^2 $$ {{#eq:mean}}

$$ \begin{{aligned}} a &= b \\ c &= d \end{{aligned}} $$
"""


def write_sample(folder, **report):
    folder.mkdir(parents=True, exist_ok=True)
    Image.new("RGB", (300, 100), "#ccddee").save(folder / "map.png")
    long = ["Year,Fish", *(f"{1950 + n},{1000 * n + 7}" for n in range(60))]
    wide = [["Site", *(f"Week {n}" for n in range(12))], ["Fence", *["1234567"] * 12]]
    for name, text in {
        "refs.bib": BIBLIOGRAPHY,
        "intro.md": TEXT,
        "long.csv": "\n".join(long),
        "wide.csv": "\n".join(map(",".join, wide)),
    }.items():
        (folder / name).write_text(text, encoding="utf-8")
    stock = {"ages": [4, 5], "model": "Ricker", "candidates": ["Ricker", "LLY"]}
    return write_spec(
        folder,
        simulated_broods("one") + simulated_broods("two", 2),
        report={"bibliography": "refs.bib", "logo": "map.png", **report},
        stocks=[{"id": "one", "name": NAMES[0], **stock}, {"id": "two", "name": NAMES[2], **stock}],
        sections=[
            {"type": "abstract", "languages": ["en", "fr"], "text": {"en": "Few.", "fr": "Peu."}},
            {"title": "Introduction", "file": "intro.md"},
            "summary",
            {"type": "glossary", "terms": {"Jack": "A young male."}},
            {"type": "status", "appendix": True},
        ],
    )


def spec_with_text(folder, text, **changes):
    """A report of one section, whose text is the file `text.md`."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "text.md").write_text(text, encoding="utf-8")
    changes.setdefault("sections", [{"title": "Notes", "file": "text.md"}])
    return write_spec(folder, model="LLY", evaluation={"candidates": ["LLY"]}, **changes)


def report_of(path, language=None):
    return make_report(path, open_spec(path, language=language), silent)


def blocks_of(document, kind):
    return [block for block in walk(document.sections) if isinstance(block, kind)]


def program(name):
    """Where CI is set, a missing program is a failure."""
    if not shutil.which(name):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            f"needs {name}, which .ci/tools installs"
        )
    return name


class Element:
    def __init__(self, name, attributes=None):
        self.name, self.attributes, self.kids = name, attributes or {}, []

    def all(self, *names):
        for kid in self.kids:
            if isinstance(kid, Element):
                yield from [kid] * (kid.name in names)
                yield from kid.all(*names)

    @property
    def text(self):
        return "".join(kid if isinstance(kid, str) else kid.text for kid in self.kids)


def html_tree(text):
    open_elements = [Element("")]

    class Parser(HTMLParser):
        def handle_starttag(self, tag, attrs):
            open_elements[-1].kids.append(element := Element(tag, dict(attrs)))
            if tag not in ("img", "br", "col", "meta", "link"):
                open_elements.append(element)

        def handle_endtag(self, tag):
            assert open_elements.pop().name == tag

        def handle_data(self, data):
            open_elements[-1].kids.append(data)

    Parser().feed(text)
    return open_elements[0]


def tag_tree(pdf):
    """What a screen reader is given, as Poppler reads it."""
    listing = subprocess.check_output([program("pdfinfo"), "-struct-text", pdf], encoding="utf-8")
    open_elements = [(-1, Element(""))]
    for line in listing.splitlines():
        depth, line = len(line) - len(line.lstrip()), line.strip()
        while open_elements[-1][0] >= depth:
            open_elements.pop()
        parent = open_elements[-1][1]
        if line.startswith('"'):
            parent.kids.append(line[1:-1])
        elif line.startswith("/"):
            name, _, value = line[1:].partition(" ")
            parent.attributes[name] = value
        elif match := re.match(r"(\w+)(?: <(\w+)>)?", line):
            parent.kids.append(element := Element(match[1], {"ID": match[2]}))
            open_elements.append((depth, element))
    return open_elements[0][1]
