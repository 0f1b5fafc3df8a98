"""Age labels: a total age ("4"), or a European class of freshwater and ocean years ("1.2")."""

import re

TOTAL = "total"
MAX_AGE = 12


def parse_age(value: object) -> str:
    if isinstance(value, float):
        raise ValueError(f'put quotes around the age "{value}", or YAML reads it as a number.')
    text = str(value).strip()
    if re.fullmatch(r"\d+(\.\d)?", text) and 1 <= total_age(text) <= MAX_AGE:
        return text.lstrip("0") if "." not in text else text
    raise ValueError(f'"{value}" is not an age. Write a total age such as 4, or a class as "1.2".')


def total_age(age: str) -> int:
    """Years from the brood year to the return. A European class omits the winter in the gravel."""
    freshwater, dot, ocean = age.partition(".")
    return int(freshwater) + int(ocean) + 1 if dot else int(age)


def younger_sibling(age: str) -> str | None:
    """The same freshwater age, with one year fewer at sea."""
    freshwater, dot, ocean = age.partition(".")
    if dot:
        return f"{freshwater}.{int(ocean) - 1}" if int(ocean) else None
    return str(int(age) - 1) if int(age) > 1 else None


def age_order(age: str) -> tuple[int, str]:
    return total_age(age), age
