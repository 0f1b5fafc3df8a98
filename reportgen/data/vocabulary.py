"""The names that people give their columns. Each role's patterns are tried in order."""

from __future__ import annotations

import re
import unicodedata

from reportgen.data.cells import unmarked

_YEAR = r"(year[sa-f]?|yr|y|annee)"
_TOTAL = r"(total|tot|grandtotal)"
_COUNT = r"(counts?|numbers?|estimates?|est|size|total|fish)?"
_NOT_A_COUNT = (
    r"(?!\w*(goal|target|lower|upper|rate|ratio|percent|pct|prop|cpue|effort|weight|pounds|lbs|kg"
    r"|forecast|mean|avg|average|year|date|(cv|sd)$)|ln|log|cv|sd|jack)"
)
_OTHER_SPAWNERS = (
    rf"{_NOT_A_COUNT}\D+(escapement|spawners){_COUNT}",
    r"(weir|tower|sonar|fence)(counts?|passage|estimates?)",
)
_ROLES = {
    "stock": (
        r"stocks?",
        r"\w*stock(name|id)|nameofstock",
        r"(population|pop)(name)?|cu(name)?|conservationunit",
        r"(river|riviere|system|stream|lake|watershed|waterbody)(name)?",
        r"(pop|population|cu)id|stock(code|number|no)|stk",
    ),
    "species": (r"(stock)?species(name)?|espece",),
    "origin": (r"origin|origine|(production|rear(ing)?)type",),
    "brood_year": (rf"(brood|brd|parent|spawn(ing)?){_YEAR}|annee(de)?ponte", r"by|brood|byr"),
    "return_year": (
        rf"(return|ret|rtn|run|calendar|catch){_YEAR}|yearofreturn|annee(de)?(retour|montaison)",
        r"ry",
    ),
    "year": (r"year[sa-f]?", r"yr|annee|an|season", rf"(analysis|survey|sample){_YEAR}|rowlabels"),
    "spawners": (
        r"spawners",
        r"(totalbroodyr)?(efs|effectivefemales?(spawners)?)|eff",
        rf"(total|adult|natural|parent|num|n)?(broodyr)?(spawners?|geniteurs){_COUNT}",
        rf"(total|adult|spawning|parent)?(escapements?|escap|escp|esc|echappees?|spawn){_COUNT}",
        r"(escapement|spawners)(?!\w*(goal|target|cv|se$|sd$|lower|upper|age|per|rate))\D+",
        *_OTHER_SPAWNERS,
        r"ets",
        r"s",
    ),
    "juveniles": (
        r"juveniles",
        rf"(total)?(juv|juveniles?|smolts?){_COUNT}|totalbroodyrage1smolt",
        rf"(total)?fry{_COUNT}",
    ),
    "recruits": (
        rf"{_TOTAL}?(adult|brood)?(recruits?|recruitment|recrues){_TOTAL}?",
        rf"{_TOTAL}?(adult|brood)?returns?{_TOTAL}?|trtrn",
        rf"{_TOTAL}|allages|sum",
        r"rec|r",
    ),
    "total_return": (
        r"totalreturn",
        rf"{_TOTAL}(adult)?(run|returns?)(size)?|(run|returns?){_TOTAL}|runsize|totalreturnthisyear",
        rf"{_TOTAL}?(run|returns?)toriver",
        r"(terminal|adult|inriver)?(run|returns?|abundance|retours?|montaison)(size)?",
        rf"{_TOTAL}|allages|sum",
        r"adults?",
    ),
    "escapement": (
        r"escapement",
        rf"(total|adult|spawning|net)?(escapements?|escap|escp|esc|echappees?){_COUNT}",
        rf"(total|adult)?(spawners?|spawn|geniteurs){_COUNT}",
        r"escapement(index|[a-f])",
        *_OTHER_SPAWNERS,
    ),
    "catch": (
        r"catch",
        r"total(catch|harvest)|(catch|harvest)(total|thisyear)",
        r"(harvest|catch)[a-f]?|catches|prises|captures",
    ),
    "fishery": (
        rf"{_NOT_A_COUNT}(\D*(catch|harvest)\D*|(commercial|sport|recreational|subsistence"
        r"|personaluse|troll|gillnet|seine|tribal|treaty|nontreaty|fsc|comm|subs|subsist|ceremonial"
        r"|costrecovery|testfish(ing)?)(fishery)?|testfishery)",
    ),
    "exploitation_rate": (r"(total)?(exploitation|expl)(rate)?|(total)?harvestrate|(total)?er",),
    "age": (
        r"age",
        r"(total|european|euro|eu|gr|gilbertrich)age"
        r"|age(class|group|total|atreturn|name|code|gr|eu|euro|european)",
    ),
    "freshwater_age": (r"(freshwater|fresh|fw|river)(age|years)?|age(freshwater|fw)",),
    "ocean_age": (r"(ocean|saltwater|salt|sw|marine|sea|o)(age|years)?|age(ocean|sw|marine)",),
    "count": (
        r"count",
        r"(num|n|numberof|no|total)?(recruits?|returns?|ret|run|fish)(size)?",
        r"abundance(quantity)?|numbers?|counts|n|value|estimate|total",
    ),
    "share": (r"share", r"(age)?(proportion|prop|percent|pct|fraction|comp|composition|p)"),
    "month": (r"month|mo|mon|mois",),
}
ROLES = {role: tuple(map(re.compile, patterns)) for role, patterns in _ROLES.items()}
COUNT_ROLES = ("spawners", "juveniles", "recruits", "total_return", "escapement", "catch", "count")
YEAR_ROLES = ("brood_year", "return_year", "year")
SPECIES = {
    "sockeye": r"sockeye|nerka|saumon rouge",
    "chinook": r"chinook|king salmon|tshawytscha",
    "coho": r"coho|kisutch",
    "chum": r"chum|keta",
    "pink": r"pinks?|gorbuscha",
    "steelhead": r"steelhead",
}
_UNITS = {
    "thousands": r"\b(thousands?|milliers)\b|[x×(] ?1[, ]?000(?![, ]?\d)|\b1?,?000'?s\b"
    r"|\((k|['’]?000)\)",
    "millions": r"\bmillions?\b|[x×(] ?1[, ]?000[, ]?000",
}
_NOT_UNITS = re.compile(
    r"(?<![\d.,])(?!1 |\d{4} )\d[\d.,]* (thousand|million)\b"
    r"|\b(?!(in|are) )[a-z]+ (thousands|millions) of \w+ (\w+ed|were|was)\b"
)
"""An amount, as in "a goal of 1.2 million", or prose, as in "when thousands of fish died"."""
_OTHER_MEASURE = re.compile(
    r"[(\[](in |(thousands|millions) of |1?,?000'?s? )?(lbs?|pounds|kg|tonnes|tons|mm|cm|ln"
    r"|log(10)?|goal|target|(pre-?season )?forecast|predicted|cpue)\.?[)\]]",
    re.IGNORECASE,
)
_PERCENT = re.compile(
    r"[(\[](%|percent|pct|proportion|rate)( of [\w ]+)?[)\]]|%$|^%", re.IGNORECASE
)


def is_other_measure(name: str) -> bool:
    """Whether a column says in brackets that it is a weight, a goal or the like, and no count."""
    return bool(_OTHER_MEASURE.search(name))


def is_percent(name: str) -> bool:
    return bool(_PERCENT.search(name))


def plain_name(name: str) -> str:
    """A column's or stock's name without its case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "_", name.casefold()).strip("_") or name


def without_asides(name: str) -> str:
    """A column's name without its footnote mark, or a unit in brackets."""
    return unmarked(re.sub(r" ?[(\[][^()\[\]]*[)\]]", "", name[:200]).strip() or name)


def squeezed(name: str) -> str:
    """Only the letters and digits of a column's name, without accents."""
    letters = unicodedata.normalize("NFKD", without_asides(name)).casefold()
    return re.sub(r"_?(in)?(thousands|millions)(offish)?$", "", re.sub(r"[^a-z0-9]", "", letters))


def names_a_year(name: str) -> bool:
    word = squeezed(name)
    return len(word) < 30 and (
        any(pattern.fullmatch(word) for role in YEAR_ROLES for pattern in ROLES[role])
        or word.endswith(("year", "yr"))
    )


def species_in(text: str) -> str | None:
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", text).lower()
    found = [name for name, pattern in SPECIES.items() if re.search(rf"\b({pattern})\b", words)]
    return found[0] if len(found) == 1 else None


def units_in(text: str) -> str | None:
    words = _NOT_UNITS.sub(" ", text.lower().replace("_", " "))
    found = [name for name, pattern in _UNITS.items() if re.search(pattern, words)]
    return found[0] if len(found) == 1 else None
