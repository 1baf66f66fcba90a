"""`GET /v1/kinds`: what the service can plan."""

import json
from typing import Any

from fastapi import APIRouter

from app.api.service import Shared
from app.formats.tables.shapes import tables_in
from app.intake.accepting import size_limits
from app.intake.importing import formats_of
from app.kinds.registry import KINDS
from app.schema.kind import Kind
from app.schema.values import Model
from app.settings import Settings
from app.web.exports import FILE_TYPES

router = APIRouter(prefix="/v1", tags=["kinds"])


class Named(Model):
    name: str
    """The name to use in a request."""
    description: str
    """What it means."""


class MeasureInfo(Named):
    maximised: bool
    """Whether more is better."""


class Example(Model):
    name: str
    """Its name in `taktplan examples`."""
    request: dict[str, Any]
    """A request that can be submitted as it is."""


class KindInfo(Named):
    objectives: list[MeasureInfo]
    """The measures that `objectives` and `limits` may name."""
    default_objectives: list[str]
    """The objectives of a problem that names none."""
    methods: list[Named]
    """The values of `options.method`."""
    limits: dict[str, int]
    """The largest sizes that this service accepts."""
    import_formats: list[str]
    """The formats that `import` reads."""
    export_formats: list[str]
    """The formats in which a result can be had."""
    tables: list[str]
    """The sheets of its workbook, beside `settings`."""
    examples: list[Example]
    """Requests to start from."""


class KindList(Model):
    items: list[KindInfo]
    """Every kind."""


def _describe(kind: Kind, settings: Settings) -> KindInfo:
    return KindInfo(
        name=kind.name,
        description=kind.question,
        objectives=[
            MeasureInfo(name=name, description=measure.description, maximised=measure.maximised)
            for name, measure in kind.problem.measures.items()
            if not measure.is_reported_only
        ],
        default_objectives=kind.problem.model_fields["objectives"].default,
        methods=[Named(name=name, description=description) for name, description in kind.methods.items()],
        limits=size_limits(kind, settings),
        import_formats=formats_of(kind),
        export_formats=[name for name in FILE_TYPES if name != "b2mml" or kind.view.segments],
        tables=[table.name for table in tables_in(kind.shape)],
        examples=[Example(name=name, request=json.loads(path.read_bytes())) for name, path in kind.examples().items()],
    )


@router.get("/kinds")
def list_kinds(service: Shared) -> KindList:
    """Each kind with its objectives, methods, limits and examples."""
    return KindList(items=[_describe(kind, service.settings) for kind in KINDS.values()])
