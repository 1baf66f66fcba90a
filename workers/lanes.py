"""Sixteen numbers that a kernel treats as one, so that each step works on sixteen plans or moves at once.

numba vectorises only long, plain loops. These are LLVM's own vectors, which it maps to whatever the processor has.
They take `+`, `-`, `*`, `/` (floats), `&` (integers), `min` and `max`, with each other or with a number on the right.
Nothing here checks an index.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import extending, types
from numba.extending import models, overload, register_model

WIDTH = 16
intrinsic: Callable[[Callable[..., Any]], Callable[..., Any]] = extending.intrinsic


class _Lanes(types.Type):  # type: ignore[misc]
    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(f"Lanes({dtype})")


@register_model(_Lanes)
class _Model(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, lanes: _Lanes) -> None:
        super().__init__(manager, lanes, ir.VectorType(manager.lookup(lanes.dtype).get_value_type(), WIDTH))


def _lane(number: int) -> Any:
    return ir.Constant(ir.IntType(32), number)


def _spread(context: Any, builder: Any, value: Any, given: Any, lanes: _Lanes) -> Any:
    if isinstance(given, _Lanes):
        return value
    blank = ir.Constant(context.get_value_type(lanes), ir.Undefined)
    first = builder.insert_element(blank, context.cast(builder, value, given, lanes.dtype), _lane(0))
    return builder.shuffle_vector(first, blank, ir.Constant(ir.VectorType(ir.IntType(32), WIDTH), [0] * WIDTH))


def _cell(context: Any, builder: Any, array_type: Any, array: Any, index: Any) -> Any:
    return builder.gep(context.make_array(array_type)(context, builder, array).data, [index])


def _is_flat(array: Any) -> bool:
    return isinstance(array, types.Array) and array.layout == "C"


def _is_below(builder: Any, lanes: _Lanes, one: Any, other: Any) -> Any:
    return (builder.fcmp_ordered if lanes.dtype in types.real_domain else builder.icmp_signed)("<", one, other)


@intrinsic
def load(_typing: Any, array: Any, _at: Any) -> Any:
    """From an array's cells in memory order, whatever its shape."""

    def emit(context: Any, builder: Any, signature: Any, given: Any) -> Any:
        vector = context.get_value_type(signature.return_type)
        return builder.load(builder.bitcast(_cell(context, builder, array, *given), vector.as_pointer()), align=4)

    return (_Lanes(array.dtype)(array, types.intp), emit) if _is_flat(array) else None


@intrinsic
def store(_typing: Any, array: Any, _at: Any, lanes: Any) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
        value = _spread(context, builder, given[2], lanes, _Lanes(array.dtype))
        builder.store(value, builder.bitcast(_cell(context, builder, array, *given[:2]), value.type.as_pointer()), 4)
        return context.get_dummy_value()

    return (types.none(array, types.intp, lanes), emit) if _is_flat(array) else None


@intrinsic
def gather(_typing: Any, array: Any, indices: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, given: Any) -> Any:
        found = ir.Constant(context.get_value_type(signature.return_type), ir.Undefined)
        for lane in map(_lane, range(WIDTH)):
            index = builder.zext(builder.extract_element(given[1], lane), ir.IntType(64))
            found = builder.insert_element(found, builder.load(_cell(context, builder, array, given[0], index)), lane)
        return found

    return (_Lanes(array.dtype)(array, indices), emit) if _is_flat(array) else None


@intrinsic
def spread(_typing: Any, number: Any) -> Any:
    """One number in every lane."""
    lanes = _Lanes(number)
    return lanes(number), lambda context, builder, _, given: _spread(context, builder, given[0], number, lanes)


@intrinsic
def where_below(_typing: Any, one: Any, other: Any, then: Any, otherwise: Any) -> Any:
    """Lane by lane, `then` if `one` < `other`, else `otherwise`."""

    def emit(context: Any, builder: Any, signature: Any, given: Any) -> Any:
        a, b, c, d = (_spread(context, builder, *pair, one) for pair in zip(given, signature.args, strict=True))
        return builder.select(_is_below(builder, one, a, b), c, d)

    return one(one, other, then, otherwise), emit


@intrinsic
def any_below(_typing: Any, one: Any, other: Any) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
        flags = _is_below(builder, one, given[0], _spread(context, builder, given[1], other, one))
        return builder.icmp_unsigned("!=", builder.bitcast(flags, ir.IntType(WIDTH)), ir.IntType(WIDTH)(0))

    return types.boolean(one, other), emit


def _define(spellings: tuple[Callable[..., Any], ...], on_integers: str, on_floats: str) -> None:
    @intrinsic
    def operation(_typing: Any, one: Any, other: Any) -> Any:
        def emit(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
            instruction = getattr(builder, on_floats if one.dtype in types.real_domain else on_integers)
            return instruction(given[0], _spread(context, builder, given[1], other, one))

        return one(one, other), emit

    for spelling in spellings:
        overload(spelling)(lambda a, b: (lambda a, b: operation(a, b)) if isinstance(a, _Lanes) else None)


_define((operator.add, operator.iadd), "add", "fadd")
_define((operator.sub, operator.isub), "sub", "fsub")
_define((operator.mul,), "mul", "fmul")
_define((operator.truediv,), "sdiv", "fdiv")
_define((operator.and_,), "and_", "and_")
overload(min)(lambda a, b: (lambda a, b: where_below(a, b, a, b)) if isinstance(a, _Lanes) else None)
overload(max)(lambda a, b: (lambda a, b: where_below(a, b, b, a)) if isinstance(a, _Lanes) else None)
