"""The parts of a spec that say where the data are, and how to amend them."""

from __future__ import annotations

from pathlib import PurePath
from typing import Literal, Self

from pydantic import Field, model_validator

from reportgen.spec.fields import Age, Id, OpenSettings, Prose, Settings, Text, Year, Years


class Source(OpenSettings):
    kind: Literal["broods", "returns", "covariates", "table", "forecasts"]
    file: Text
    id: Id | None = None
    layout: Text = "tidy"
    url: Text | None = None
    sha256: str | None = Field(None, pattern=r"^[0-9a-fA-F]{64}$")
    units: Literal["fish", "thousands", "millions"] = "fish"
    known_after: int | None = Field(None, ge=0, le=20)
    credit: Prose | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.url and not self.sha256:
            raise ValueError('a source with a "url" needs the file\'s "sha256" too.')
        if self.url and not self.url.startswith(("https://", "http://")):
            raise ValueError('a "url" begins with https:// or http://.')
        if self.known_after == 0 and self.kind in ("broods", "returns"):
            raise ValueError(
                'a run cannot be counted before its own forecast: "known_after" must be 1 or more.'
            )
        return self

    @property
    def name(self) -> str:
        return self.id or PurePath(self.file).stem


class Covariate(Settings):
    """A series for models to use: the mean of some columns, `lag` years after the brood year."""

    columns: tuple[Text, ...] = ()
    lag: int = Field(0, ge=-10, le=10)
    name: Prose | None = None


class Correction(Settings):
    """A change to the data as read, which the report prints with its reason."""

    action: Literal["add", "replace", "exclude", "include", "preliminary"]
    variable: Text
    reason: Prose
    stock: Id | None = None
    year: Year | None = None
    years: Years | None = None
    return_years: Years | None = None
    age: Age | None = None
    value: float | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if [self.year, self.years, self.return_years].count(None) != 2:
            raise ValueError('a correction takes one of "year", "years" and "return_years".')
        if isinstance(self.reason, str) and not self.reason.strip():
            raise ValueError('a correction needs a "reason", which the report prints.')
        span = self.years or self.return_years
        if span and (span.length or span.second_half):
            raise ValueError('name the years of a correction, as in "1987-1992" or "from 2000".')
        if self.action in ("add", "replace"):
            if self.value is None or self.year is None:
                raise ValueError(f'"{self.action}" needs one "year" and a "value".')
            if self.variable == "recruits" and self.age is None:
                raise ValueError('say which "age" of the brood\'s recruits this is.')
            if self.stock and self.value < 0:
                raise ValueError("a count of fish cannot be negative.")
        elif self.value is not None:
            raise ValueError(f'"{self.action}" takes no "value". Use "add" or "replace".')
        return self
