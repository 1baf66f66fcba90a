"""Working time in a model. Its moments count in the instance's time steps."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from workers.solvers.shop.model.frame import Frame, windows_of

Expression = Any
Literals = list[Any]
"""A rule that is given these holds only if all of them are true."""


class Moment(NamedTuple):
    """A variable moment, and the range in which it lies."""

    value: Expression
    low: int
    high: int


class OpenSpan(NamedTuple):
    opens: int
    closes: int
    worked: int
    """The working time before it opens."""


class Clock:
    def __init__(self, model: cp_model.CpModel, frame: Frame) -> None:
        self.model, self.shop, self.step = model, frame.instance.shop, frame.instance.time_step
        self._worked: dict[tuple[int, int, int], Expression] = {}

    def steps(self, ticks: Any) -> int:
        return int(ticks) // self.step

    def moment(self, low: int, high: int) -> Moment:
        return Moment(self.model.new_int_var(low, high, ""), low, high)

    def spans(self, hours: int, low: int, high: int) -> list[OpenSpan]:
        """The windows that reach into a range of time, or touch it. They are cut a step past its end."""
        windows = windows_of(self.shop, hours)
        first = np.searchsorted(windows["close"], low * self.step)
        end = np.searchsorted(windows["at"], high * self.step, "right")
        return [
            OpenSpan(opens // self.step, min(closes // self.step, high + 1), worked // self.step)
            for opens, closes, worked in windows[first:end].tolist()
        ]

    def _worked_at(self, hours: int, moment: int) -> int:
        windows = windows_of(self.shop, hours)
        opened = windows[: np.searchsorted(windows["at"], moment * self.step, "right")]
        if not len(opened):
            return 0
        opens, closes, worked = opened[-1].tolist()
        return self.steps(worked + min(moment * self.step, closes) - opens)

    def worked(self, hours: int, moment: Moment, later_by: int = 0) -> Expression:
        """The working time from 0 until a moment, or until some steps after it."""
        key = hours, moment.value.index, later_by
        if key not in self._worked:
            self._worked[key] = self._new_worked(
                hours, moment.value + later_by, moment.low + later_by, moment.high + later_by
            )
        return self._worked[key]

    def _new_worked(self, hours: int, moment: Expression, low: int, high: int) -> Expression:
        """A literal for each opening and closing says whether the moment has reached it."""
        model = self.model
        inside = {edge for span in self.spans(hours, low, high) for edge in span[:2] if low < edge < high}
        edges = [low, *sorted(inside), high]
        worked_at = [self._worked_at(hours, edge) for edge in edges]
        if not inside:
            return worked_at[0] + (moment - low if worked_at[1] > worked_at[0] else 0)
        worked = model.new_int_var(worked_at[0], worked_at[-1], "")
        reached = [model.new_bool_var("") for _ in inside]
        for edge, worked_by_then, has_reached in zip(edges[1:], worked_at[1:], reached, strict=False):
            model.add(moment >= edge).only_enforce_if(has_reached)
            model.add(moment < edge).only_enforce_if(~has_reached)
            model.add(worked >= worked_by_then).only_enforce_if(has_reached)
            model.add(worked <= worked_by_then).only_enforce_if(~has_reached)
        for place, (before, after) in enumerate(pairwise(worked_at)):
            if after > before:
                is_within = [*reached[max(place - 1, 0) : place], *(~one for one in reached[place : place + 1])]
                model.add(worked == before + moment - edges[place]).only_enforce_if(is_within)
        return worked

    def require_work(self, hours: int, start: Moment, end: Moment, length: Expression, literals: Literals) -> None:
        """`start` and `end` are the first and the last moment of this much work, which is more than none."""
        spans = self.spans(hours, start.low, end.high)
        starts = cp_model.Domain.from_intervals([[span.opens, span.closes - 1] for span in spans])
        ends = cp_model.Domain.from_intervals([[span.opens + 1, span.closes] for span in spans])
        self.model.add_linear_expression_in_domain(start.value, starts).only_enforce_if(literals)
        self.model.add_linear_expression_in_domain(end.value, ends).only_enforce_if(literals)
        self.model.add(self.worked(hours, end) - self.worked(hours, start) == length).only_enforce_if(literals)
        self.model.add(end.value - start.value >= length).only_enforce_if(literals)

    def pieces(self, hours: int, start: Moment, end: Moment, is_present: Any) -> list[Any]:
        """An interval for each window, which covers the work between two moments that falls into it."""
        model, pieces = self.model, []
        for span in self.spans(hours, start.low, end.high):
            since, until = start.value, end.value
            if span.opens > start.low or span.closes < end.high:
                since = model.new_int_var(span.opens, span.closes, "")
                until = model.new_int_var(span.opens, span.closes, "")
                for clipped, moment in ((since, start), (until, end)):
                    not_before = model.new_int_var(span.opens, max(span.opens, moment.high), "")
                    model.add_max_equality(not_before, [moment.value, span.opens])
                    model.add_min_equality(clipped, [not_before, span.closes])
            size = model.new_int_var(0, max(0, min(span.closes, end.high) - max(span.opens, start.low)), "")
            pieces.append(model.new_optional_interval_var(since, size, until, is_present, ""))
        return pieces
