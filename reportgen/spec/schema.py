"""The spec: what is forecast, from what, and how."""

from __future__ import annotations

from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from reportgen.spec.ages import age_order, total_age
from reportgen.spec.fields import (
    Age,
    Id,
    ModelSetting,
    OpenSettings,
    Prose,
    Settings,
    Target,
    Text,
    Year,
    Years,
)
from reportgen.spec.period import Period
from reportgen.spec.publication import Edit, Reference, Report, SectionEntry, expand_sections
from reportgen.spec.sources import Correction, Covariate, Source

FORMAT = 1
LEVELS = (10, 25, 50, 75, 90)
BASE_SCENARIO = "base"

Lag = Annotated[int, Field(ge=1, le=10)]
Measure = Literal["MRE", "MAE", "MAD", "MPE", "MAPE", "MSE", "RMSE", "MDE", "MASE", "COUP", "MALE"]


class Span(Settings):
    """Which years, or brood years, an average or a fit draws on."""

    years: Years = Period()
    lag: int | None = Field(None, ge=1, le=50)
    cycle_line: bool = False


class Stock(Settings):
    id: Id
    name: Prose | None = None
    data_name: Text | None = None
    formerly: Id | None = None
    species: Text = "salmon"
    ages: tuple[Age, ...] | None = Field(None, min_length=1)
    cycle: int = Field(1, ge=1, le=10)
    separate_lines: bool | None = None
    model: ModelSetting = "auto"
    scenario_models: dict[Id, ModelSetting] = Field(default_factory=dict)
    candidates: tuple[Text, ...] | None = None
    extra_candidates: tuple[Text, ...] = ()
    age_shares: Span = Field(default_factory=Span)
    age_errors: Literal["shared", "independent"] = "shared"
    reporting_lag: Lag | None = None
    total_reporting_lag: Lag | None = None
    target: Target | None = None
    spawners_are: Prose | None = None
    juveniles_are: Prose | None = None
    returns_are: Prose | None = None
    productivity_per: Literal["spawners", "juveniles"] = "spawners"
    productivity_ages: tuple[Age, ...] | None = Field(None, min_length=1)

    @field_validator("ages", "productivity_ages")
    @classmethod
    def _in_order(cls, ages: tuple[str, ...] | None) -> tuple[str, ...] | None:
        if ages is None:
            return None
        for index, age in enumerate(ages):
            if age in ages[:index] or ("." in age and str(total_age(age)) in ages):
                raise ValueError(f'age "{age}" is counted twice. List each age once.')
        return tuple(sorted(ages, key=age_order))

    def setting(self, scenario: str) -> str | dict[str, str]:
        return self.scenario_models.get(scenario, self.model)


class Group(Settings):
    id: Id
    name: Prose | None = None
    stocks: tuple[Id, ...] = Field(min_length=1)
    target: Target | None = None


class ModelEntry(OpenSettings):
    """A model of the spec's own: a family or another model, with options."""

    id: Id
    family: Text | None = None
    base: Text | None = None

    @model_validator(mode="after")
    def _one_origin(self) -> Self:
        if (self.family is None) == (self.base is None):
            raise ValueError('a model takes either "base" (a model to start from) or "family".')
        return self


class AnalysisEntry(OpenSettings):
    """An analysis that the spec asks for. Its other keys are the options of its type."""

    id: str = Field(pattern=r"^\w[\w-]*$", max_length=60)
    type: Text


class Evaluation(Settings):
    """How candidates are scored, ranked and chosen."""

    candidates: tuple[Text, ...] | None = None
    years: Years = Period(length=20)
    min_years: int = Field(5, ge=1)
    rank_by: tuple[Measure, ...] = Field(("MRE", "MAE", "MPE", "RMSE"), min_length=1)
    against: Literal["ages", "returns"] = "ages"
    barred: tuple[Text, ...] = ()
    spawner_rule: bool = False


class Scenario(Settings):
    id: Id
    name: Prose | None = None
    evaluation: Evaluation = Field(default_factory=Evaluation)


class Override(Settings):
    """An expert's choice of model or number, for one stock in one year."""

    stock: Id
    year: Year
    reason: Prose
    scenario: Id | None = None
    model: ModelSetting | None = None
    p10: float | None = Field(None, gt=0)
    p25: float | None = Field(None, gt=0)
    p50: float | None = Field(None, gt=0)
    p75: float | None = Field(None, gt=0)
    p90: float | None = Field(None, gt=0)

    @property
    def quantiles(self) -> dict[int, float]:
        given = {level: getattr(self, f"p{level}") for level in LEVELS}
        return {level: value for level, value in given.items() if value is not None}

    @model_validator(mode="after")
    def _complete(self) -> Self:
        values = list(self.quantiles.values())
        if self.p50 is None and (values or self.model is None):
            raise ValueError('an override needs a "model", or a median as "p50".')
        if values != sorted(values):
            raise ValueError("an override's numbers must rise from p10 to p90.")
        if isinstance(self.reason, str) and not self.reason.strip():
            raise ValueError('an override needs a "reason", which the report prints.')
        return self


class Colours(Settings):
    """The average band for spawners, juveniles and returns."""

    band: float = Field(0.5, gt=0)
    reference: Years = Period()
    cycle_line: bool = True
    scale: Literal["arithmetic", "log"] = "arithmetic"
    min_years: int = Field(4, ge=2)


class Productivity(Colours):
    """The periods of the productivity table, and its average band."""

    cycle_line: bool = False
    scale: Literal["arithmetic", "log"] = "log"
    ages: tuple[Age, ...] | None = Field(None, min_length=1)
    periods: tuple[Years, ...] = (Period(length=8), Period(length=4))


class Spec(Settings):
    format: Literal[1]
    report: Report
    data: tuple[Source, ...] = Field(min_length=1)
    stocks: tuple[Stock, ...] = ()
    groups: tuple[Group, ...] = ()
    covariates: dict[Id, Covariate] = Field(default_factory=dict)
    corrections: tuple[Correction, ...] = ()
    reporting_lag: Lag = 1
    preliminary_years: int = Field(0, ge=0, le=5)
    models: tuple[ModelEntry, ...] = ()
    analyses: tuple[AnalysisEntry, ...] = ()
    labels: dict[Text, dict[Text, Prose]] = Field(default_factory=dict)
    """How the values of a table's column are printed: by column, then by value."""
    evaluation: Evaluation = Field(default_factory=Evaluation)
    scenarios: tuple[Scenario, ...] = ()
    overrides: tuple[Override, ...] = ()
    totals: Literal["simulated", "summed"] = "simulated"
    extra_levels: tuple[Annotated[int, Field(ge=1, le=99)], ...] = ()
    colours: Colours = Field(default_factory=Colours)
    productivity: Productivity = Field(default_factory=Productivity)
    previous: Text | None = None
    sections: tuple[SectionEntry, ...] | None = None
    edits: tuple[Edit, ...] = ()
    references: dict[Id, Reference] = Field(default_factory=dict)

    @field_validator("sections", mode="before")
    @classmethod
    def _expand(cls, entries: Any) -> Any:
        return expand_sections(entries)

    @model_validator(mode="after")
    def _has_a_subject(self) -> Self:
        tables_only = self.sections and self.data and all(s.kind == "table" for s in self.data)
        if not (self.stocks or self.analyses or tables_only):
            raise ValueError('"stocks" is missing. Add it, with at least one stock.')
        if not self.stocks and self.sections is None:
            raise ValueError('a report with no "stocks" needs its "sections" listed.')
        return self

    @property
    def year(self) -> int:
        return self.report.year

    @property
    def levels(self) -> tuple[int, ...]:
        """The five fixed probability levels, then any others."""
        return LEVELS + tuple(sorted(set(self.extra_levels) - set(LEVELS)))

    @property
    def all_scenarios(self) -> tuple[Scenario, ...]:
        return self.scenarios or (Scenario(id=BASE_SCENARIO, evaluation=self.evaluation),)

    @property
    def species(self) -> dict[str, tuple[str, ...]]:
        """The ids of each species' stocks."""
        names = dict.fromkeys(stock.species for stock in self.stocks)
        return {name: tuple(s.id for s in self.stocks if s.species == name) for name in names}

    @property
    def tables_are_whole(self) -> bool:
        """Whether no table leaves out the rows that were not yet known in the report's year."""
        return all(each.known_after is None for each in self.data if each.kind == "table")

    def stock(self, stock_id: str) -> Stock:
        return next(stock for stock in self.stocks if stock.id == stock_id)

    def override(self, stock_id: str, scenario: str) -> Override | None:
        """The one in force in the report's year."""
        own = (each for each in self.overrides if (each.stock, each.year) == (stock_id, self.year))
        return next((each for each in own if each.scenario in (None, scenario)), None)

    def for_year(self, year: int) -> Spec:
        return self.model_copy(update={"report": self.report.model_copy(update={"year": year})})
