"""Read YAML into plain values that remember the line they came from."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.composer import Composer
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, SequenceNode

from reportgen.errors import Place, ReportgenError

MAX_BYTES = 1_000_000
MAX_DEPTH = 40
MAX_VALUES = 10_000
_TAG = "tag:yaml.org,2002:"


class LocatedText(str):
    place: Place


class LocatedList(list[Any]):
    place: Place


class LocatedDict(dict[Any, Any]):
    place: Place
    key_places: dict[Any, Place]

    @classmethod
    def at(cls, place: Place) -> LocatedDict:
        mapping = cls()
        mapping.place, mapping.key_places = place, {}
        return mapping

    def put(self, key: Any, value: Any, place: Place) -> None:
        self[key], self.key_places[key] = value, place


def located(text: str, place: Place) -> LocatedText:
    result = LocatedText(text)
    result.place = place
    return result


def place_of(value: object) -> Place | None:
    place = getattr(value, "place", None)
    return place if isinstance(place, Place) else None


def beside(name: str) -> Path:
    """A path, taken as relative to the file that states it."""
    place = place_of(name)
    return (place.file.parent if place else Path()) / Path(name).expanduser()


def read_text(path: Path, named_at: Place | None = None) -> LocatedText:
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise ReportgenError(f"there is no file {path}. Check the path.", named_at) from None
    except OSError as error:
        raise ReportgenError(f"cannot read {path}: {error.strerror}.", named_at) from None
    if len(raw) > MAX_BYTES:
        raise ReportgenError("a spec or text file may hold at most 1 MB. Split it.", Place(path))
    wide = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = raw.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        place = Place(path, raw.count(b"\n", 0, error.start) + 1)
        raise ReportgenError("this is not UTF-8 text. Save the file as UTF-8.", place) from None
    return located(text.replace("\r\n", "\n").replace("\r", "\n"), Place(path, 1))


def read_yaml(path: Path, named_at: Place | None = None) -> LocatedDict:
    yaml = YAML(typ="safe", pure=True)
    yaml.max_depth = MAX_DEPTH
    yaml.Composer = _CountingComposer
    text = unicodedata.normalize("NFC", read_text(path, named_at))
    # Text copied from a web page may have no-break spaces where YAML needs plain ones.
    text = re.sub(r"(?m)^[ \xa0-]+|(?<=\w:)\xa0", lambda gap: gap[0].replace("\xa0", " "), text)
    # The parser looks far ahead at each open bracket, so a long run of them is slow to refuse.
    if run := re.search(rf"(?:[\[{{]\s*){{{MAX_DEPTH + 1}}}", text):
        raise ReportgenError(_TOO_DEEP, Place(path, text.count("\n", 0, run.start()) + 1))
    try:
        root = yaml.compose(text)
    except OverflowError:
        raise ReportgenError(_TOO_MANY, Place(path)) from None
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = Place(path, mark.line + 1 if mark else None)
        if "depth" in type(error).__name__.lower():
            raise ReportgenError(_TOO_DEEP, place) from None
        problem = str(error.problem).replace("character '\\t'", "a tab")
        raise ReportgenError(
            f"this is not valid YAML ({problem}). Indent with spaces, close every bracket, "
            'and put quotes around text that holds ": " or begins with "{", "*" or "@".',
            place,
        ) from None
    except YAMLError as error:
        problem = str(error).splitlines()[0]
        raise ReportgenError(f"this is not valid YAML ({problem}).", Place(path)) from None
    except RecursionError:
        raise ReportgenError(_TOO_DEEP, Place(path)) from None
    if not isinstance(root, MappingNode):
        raise ReportgenError('expected "key: value" lines, such as "format: 1".', Place(path, 1))
    result: LocatedDict = _Builder(path, yaml).build(root, 0)
    return result


_TOO_DEEP = f"values are nested more than {MAX_DEPTH} deep, or an alias holds itself. Flatten them."
_TOO_MANY = f"a spec may hold at most {MAX_VALUES:,} values, with its aliases expanded. Split it."


class _CountingComposer(Composer):
    count = 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        self.count += 1
        if self.count > MAX_VALUES:
            raise OverflowError
        return super().compose_node(parent, index)


def _has_colon(key: Node, value: Node) -> bool:
    mark = key.end_mark
    return bool(value.value != "" or mark.buffer[mark.pointer :].lstrip().startswith(":"))


def _lone_word(word: str, first: bool) -> str:
    if ":" in word:
        return f'"{word}" needs a space after its colon.'
    if first:
        return f'"{word}" has no value. Braces hold "key: value" pairs, and a list goes in [ ].'
    return (
        f'"{word}" follows a comma, which ends a value inside {{ }}. Write numbers without '
        "commas, and put quotes around text that has one."
    )


class _Builder:
    """Expands YAML nodes, counting them, so that aliases cannot multiply without bound."""

    def __init__(self, path: Path, yaml: YAML) -> None:
        self.path, self.yaml, self.count = path, yaml, 0

    def build(self, node: Node, depth: int) -> Any:
        place = Place(self.path, node.start_mark.line + 1)
        self.count += 1
        if depth > MAX_DEPTH:
            raise ReportgenError(_TOO_DEEP, place)
        if self.count > MAX_VALUES:
            raise ReportgenError(_TOO_MANY, place)
        tag = str(node.tag).removeprefix(_TAG)
        if tag == "map" and isinstance(node, MappingNode):
            return self._mapping(node, place, depth)
        if tag == "seq" and isinstance(node, SequenceNode):
            items = LocatedList(self.build(item, depth + 1) for item in node.value)
            items.place = place
            return items
        if tag in ("str", "timestamp", "merge", "value") and isinstance(node.value, str):
            is_block = getattr(node, "style", None) in ("|", ">")
            return located(node.value, place.down(is_block))
        if tag in ("int", "float", "bool", "null"):
            try:
                return self.yaml.constructor.construct_object(node)
            except (ValueError, KeyError, YAMLError):
                raise ReportgenError(f"this is not a valid {tag}.", place) from None
        raise ReportgenError(f'the YAML tag "{tag}" is not allowed here. Remove it.', place)

    def _mapping(self, node: MappingNode, place: Place, depth: int) -> LocatedDict:
        mapping, inherited = LocatedDict.at(place), []
        for key_node, value_node in node.value:
            key, value = self.build(key_node, depth + 1), self.build(value_node, depth + 1)
            key_place = Place(self.path, key_node.start_mark.line + 1)
            if isinstance(key, list | dict):
                raise ReportgenError('put quotes around text that begins with "{{".', key_place)
            if node.flow_style and not _has_colon(key_node, value_node):
                raise ReportgenError(_lone_word(key_node.value, first=not mapping), key_place)
            if key in mapping:
                first = mapping.key_places[key].line
                raise ReportgenError(f'"{key}" is already on line {first}. Keep one.', key_place)
            if key == "<<":
                inherited = value if isinstance(value, list) else [value]
            else:
                mapping.put(key, value, key_place)
        for base in inherited:
            if not isinstance(base, LocatedDict):
                raise ReportgenError('"<<" takes the alias of a mapping.', place)
            for key in [key for key in base if key not in mapping]:
                mapping.put(key, base[key], base.key_places[key])
        return mapping
