"""The declaration of a kind. Its routes, types, checks and examples all follow from it."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, Field, create_model

from app.formats.tables.shapes import Shape, shape_of
from app.formats.text import Reader
from app.resources import EXAMPLES
from app.schema.charts import View
from app.schema.descriptions import describe_inherited_fields
from app.schema.faults import Fault
from app.schema.links import Link
from app.schema.problem import Problem, SizeLimit
from app.schema.request import Request
from app.schema.result import Kpis, Note, Summary, Verdict
from app.schema.values import Model, Number


def _described(annotation: Any, description: str, default: Any = ...) -> Any:
    return annotation, Field(default, description=description)


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    question: str
    problem: type[Problem]
    plan: Any
    """The type of a plan in a result."""
    draft: Any
    """The type of a plan that is sent to `evaluate`."""
    methods: Mapping[str, str]
    size_limits: Mapping[str, SizeLimit]
    complete: Callable[[Any, Any], tuple[Any, list[Fault]]]
    """Turns a draft into a plan, or finds the faults that prevent it."""
    check: Callable[[Any, Any], Verdict]
    explain: Callable[[Any, Any, Kpis], Iterable[Note]]
    view: View
    readers: Mapping[str, Reader] = field(default_factory=dict)
    solves_drafts: bool = False
    """The solver writes only its decisions, and `complete` adds all that follows from them."""
    findings: tuple[str, ...] = ()
    """The parts of a plan that only a solver can work out, such as shadow prices. They hold for one problem only."""
    analysis: tuple[Any, Callable[[Any], Any]] | None = None
    """The type of a result's `analysis`, and what makes it from the problem."""
    link: Link | None = None
    takes_effort: bool = False
    """Its solver counts its work, as the option `effort` needs."""

    @property
    def module(self) -> str:
        return self.name.replace("-", "_")

    @property
    def family(self) -> str:
        """The folder that holds the kind, in `app.kinds` and in `workers.solvers` alike."""
        return self.problem.__module__.split(".")[2]

    def verdict(self, problem: Problem, plan: Any) -> Verdict:
        """The checker's verdict, with the problem's `limits`."""
        found = self.check(problem, plan)
        return replace(found, violations=[*found.violations, *problem.broken_limits(found.kpis)])

    def examples(self) -> dict[str, Path]:
        return {path.stem: path for path in sorted((EXAMPLES / self.name).glob("*.json"))}

    def _model(self, suffix: str, base: type[BaseModel], **fields: Any) -> Any:
        return create_model(self.name.title().replace("-", "") + suffix, __base__=base, **fields)

    @cached_property
    def _tag(self) -> Any:
        return Literal[self.name]

    @cached_property
    def request(self) -> type[Request]:
        model: type[Request] = self._model(
            "Request",
            Request,
            kind=_described(self._tag, "The kind of problem; may be left out on the kind's own routes.", self.name),
            problem=_described(self.problem, self.question),
        )
        return model

    @cached_property
    def result(self) -> type[Summary]:
        point = self._model(
            "Point",
            Model,
            kpis=_described(dict[str, Number], "The measures of this point's plan."),
            plan=_described(self.plan, "This point's plan."),
        )
        about = "What follows from the problem alone; null only if the job ended before it ran."
        analysis = {"analysis": _described(self.analysis[0] | None, about, None)} if self.analysis else {}
        model: type[Summary] = self._model(
            "Result",
            Summary,
            kind=_described(self._tag, "The kind of problem."),
            plan=_described(self.plan | None, "The plan; null if there is none."),
            front=_described(list[point] | None, "Under `pareto`, the plans, best on the first objective first."),  # type: ignore[valid-type]
            **analysis,
        )
        return model

    @cached_property
    def shape(self) -> Shape:
        return shape_of(self.request.model_json_schema())

    @cached_property
    def result_shape(self) -> Shape:
        schema = self.result.model_json_schema()
        describe_inherited_fields(schema["$defs"])
        return shape_of(schema)

    @cached_property
    def trial(self) -> Any:
        """The body of `evaluate`."""
        return self._model(
            "Trial",
            Model,
            problem=_described(self.problem, "The problem, as in a request."),
            plan=_described(self.draft, "The plan to score."),
        )

    @cached_property
    def evaluation(self) -> Any:
        return self._model(
            "Evaluation",
            Model,
            feasible=_described(bool, "Whether the plan keeps every rule and limit."),
            violations=_described(list[Note], "The rules that it breaks; at most 200."),
            kpis=_described(dict[str, Number], "Its measures; empty if it is too incomplete to measure."),
            plan=_described(self.plan | None, "The whole plan, if only its decisions were sent.", None),
        )

    @cached_property
    def imported(self) -> Any:
        return self._model(
            "Import",
            Model,
            request=_described(self.request, "The file as a request, ready to submit."),
            warnings=_described(list[Note], "What was assumed or left out."),
        )
