"""Keeps kernels that are made of many small functions quick to compile and to call.

numba gives each function machine code and a Python wrapper of its own, optimises it again within each of its callers,
and passes a named tuple of arrays member by member. A `helper` is compiled only as a part of the kernels that call it,
and a `bundle` is passed as one pointer. Both lean on numba's internals, which is why its version is capped.
"""

import operator
from collections.abc import Callable
from types import SimpleNamespace
from typing import Any, TypeVar, cast

from numba import types
from numba.core import cgutils, codegen, compiler, registry
from numba.core.typeconv import Conversion
from numba.core.typing.templates import AttributeTemplate
from numba.extending import (
    NativeValue,
    infer_getattr,
    lower_builtin,
    lower_cast,
    lower_getattr_generic,
    models,
    register_model,
    typeof_impl,
    unbox,
)

F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T", bound=type)


class _Rows(types.Array):  # type: ignore[misc]
    """A flat array whose indices are never negative, and whose records are copied whole and not byte by byte."""

    def __init__(self, dtype: Any) -> None:
        super().__init__(dtype, 1, "C", name=f"Rows({dtype})")

    def can_convert_from(self, _context: Any, other: Any) -> Any:
        return Conversion.safe if _as_rows(other) == self else None


def _as_rows(given: Any) -> Any:
    is_flat = isinstance(given, types.Array) and given.ndim == 1 and given.layout == "C"
    return _Rows(given.dtype) if is_flat else given


def _row_pointer(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    rows = context.make_array(signature.args[0])(context, builder, arguments[0])
    index = context.cast(builder, arguments[1], signature.args[1], types.intp)
    if context.enable_boundscheck:
        cgutils.do_boundscheck(context, builder, index, rows.nitems)
    return builder.gep(rows.data, [index], inbounds=True)


def _get_row(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    pointer = _row_pointer(context, builder, signature, arguments)
    return context.unpack_value(builder, signature.args[0].dtype, pointer)


def _set_row(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    pointer, dtype = _row_pointer(context, builder, signature, arguments), signature.args[0].dtype
    value = context.cast(builder, arguments[2], signature.args[2], dtype)
    if isinstance(dtype, types.Record):
        cgutils.raw_memmove(builder, pointer, value, context.get_constant(types.intp, 1), dtype.size)
    else:
        context.pack_value(builder, dtype, value, pointer)
    return context.get_dummy_value()


register_model(_Rows)(models.ArrayModel)
lower_cast(types.Array, _Rows)(lambda _context, _builder, _given, _wanted, array: array)
lower_builtin(operator.getitem, _Rows, types.Integer)(_get_row)
lower_builtin(operator.setitem, _Rows, types.Integer, types.Any)(_set_row)


class _LinkedOnly(codegen.JITCodeLibrary):  # type: ignore[misc]
    """Code that is never run as it is, and so is neither optimised as a whole nor turned into machine code."""

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True

    @property
    def codegen(self) -> Any:
        """numba only asks this to note an address in the machine code, of which there is none."""
        return SimpleNamespace(set_env=lambda *_: None)


class _HelperCompiler(compiler.Compiler):  # type: ignore[misc]
    def compile_extra(self, function: Any) -> Any:
        self.state.library = _LinkedOnly(self.state.targetctx.codegen(), function.__qualname__)
        return super().compile_extra(function)


class _Helper(registry.CPUDispatcher):  # type: ignore[misc]
    def get_call_template(self, args: Any, kws: Any) -> Any:
        """One version serves whole numbers of every width, and constants too."""
        widened = tuple(
            types.int64 if isinstance(one, types.Integer) else _as_rows(types.unliteral(one)) for one in args
        )
        return super().get_call_template(widened, kws)

    def __call__(self, *_args: object) -> None:
        raise TypeError(f"{self.py_func.__name__} is a helper, which only a kernel can call.")


def _compiled_with_callers(function: F, is_inlined: bool) -> F:
    options = {
        "forceinline": is_inlined,
        "nopython": True,
        "error_model": "numpy",
        "no_cpython_wrapper": True,
        "no_cfunc_wrapper": True,
        "_nrt": False,
    }
    return cast(F, _Helper(function, targetoptions=options, pipeline_class=_HelperCompiler))


def helper(function: F) -> F:
    """A part of a kernel. It allocates nothing, uses no negative index, and cannot be called from Python."""
    return _compiled_with_callers(function, is_inlined=False)


def hot_helper(function: F) -> F:
    """A `helper` that is copied into each of its callers."""
    return _compiled_with_callers(function, is_inlined=True)


class _Bundle(types.Type):  # type: ignore[misc]
    def __init__(self, members: Any) -> None:
        self.members = members
        super().__init__(f"Bundle({members})")

    @property
    def mangling_args(self) -> tuple[str, tuple[()]]:
        """The names of all members' types would make each function's symbol many thousand characters long."""
        return self.members.instance_class.__name__, ()


@register_model(_Bundle)
class _BundleModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, bundle: _Bundle) -> None:
        super().__init__(manager, bundle, manager.lookup(bundle.members).get_value_type().as_pointer())


@infer_getattr
class _MemberTypes(AttributeTemplate):  # type: ignore[misc]
    key = _Bundle

    def generic_resolve(self, bundle: _Bundle, name: str) -> Any:
        members = bundle.members
        return members[members.fields.index(name)] if name in members.fields else None


def _load_member(_context: Any, builder: Any, bundle: _Bundle, pointer: Any, name: str) -> Any:
    return builder.load(cgutils.gep_inbounds(builder, pointer, 0, bundle.members.fields.index(name)))


def _from_python(bundle: _Bundle, value: Any, unboxing: Any) -> Any:
    """The members lie on the stack for as long as the kernel runs."""
    members = unboxing.unbox(bundle.members, value)
    pointer = cgutils.alloca_once_value(unboxing.builder, members.value)
    return NativeValue(pointer, is_error=members.is_error, cleanup=members.cleanup)


lower_getattr_generic(_Bundle)(_load_member)
unbox(_Bundle)(_from_python)


def bundle(members: T) -> T:
    """Lets a named tuple reach `inner` kernels as one pointer. They read its members, but cannot make one."""

    def type_of(value: Any, context: Any) -> _Bundle:
        return _Bundle(types.NamedTuple([_as_rows(typeof_impl(member, context)) for member in value], members))

    typeof_impl.register(members)(type_of)
    return members
