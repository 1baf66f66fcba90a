from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.example import Example
    from ..models.kind_info_limits import KindInfoLimits
    from ..models.measure_info import MeasureInfo
    from ..models.named import Named


T = TypeVar("T", bound="KindInfo")


@_attrs_define
class KindInfo:
    """
    Attributes:
        name (str): The name to use in a request.
        description (str): What it means.
        objectives (list[MeasureInfo]): The measures that `objectives` and `limits` may name.
        default_objectives (list[str]): The objectives of a problem that names none.
        methods (list[Named]): The values of `options.method`.
        limits (KindInfoLimits): The largest sizes that this service accepts.
        import_formats (list[str]): The formats that `import` reads.
        export_formats (list[str]): The formats in which a result can be had.
        tables (list[str]): The sheets of its workbook, beside `settings`.
        examples (list[Example]): Requests to start from.
    """

    name: str
    description: str
    objectives: list[MeasureInfo]
    default_objectives: list[str]
    methods: list[Named]
    limits: KindInfoLimits
    import_formats: list[str]
    export_formats: list[str]
    tables: list[str]
    examples: list[Example]

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        description = self.description

        objectives = []
        for objectives_item_data in self.objectives:
            objectives_item = objectives_item_data.to_dict()
            objectives.append(objectives_item)

        default_objectives = self.default_objectives

        methods = []
        for methods_item_data in self.methods:
            methods_item = methods_item_data.to_dict()
            methods.append(methods_item)

        limits = self.limits.to_dict()

        import_formats = self.import_formats

        export_formats = self.export_formats

        tables = self.tables

        examples = []
        for examples_item_data in self.examples:
            examples_item = examples_item_data.to_dict()
            examples.append(examples_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "name": name,
                "description": description,
                "objectives": objectives,
                "default_objectives": default_objectives,
                "methods": methods,
                "limits": limits,
                "import_formats": import_formats,
                "export_formats": export_formats,
                "tables": tables,
                "examples": examples,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.example import Example  # noqa: PLC0415
        from ..models.kind_info_limits import KindInfoLimits  # noqa: PLC0415
        from ..models.measure_info import MeasureInfo  # noqa: PLC0415
        from ..models.named import Named  # noqa: PLC0415

        d = dict(src_dict)
        name = d.pop("name")

        description = d.pop("description")

        objectives = []
        _objectives = d.pop("objectives")
        for objectives_item_data in _objectives:
            objectives_item = MeasureInfo.from_dict(objectives_item_data)

            objectives.append(objectives_item)

        default_objectives = cast(list[str], d.pop("default_objectives"))

        methods = []
        _methods = d.pop("methods")
        for methods_item_data in _methods:
            methods_item = Named.from_dict(methods_item_data)

            methods.append(methods_item)

        limits = KindInfoLimits.from_dict(d.pop("limits"))

        import_formats = cast(list[str], d.pop("import_formats"))

        export_formats = cast(list[str], d.pop("export_formats"))

        tables = cast(list[str], d.pop("tables"))

        examples = []
        _examples = d.pop("examples")
        for examples_item_data in _examples:
            examples_item = Example.from_dict(examples_item_data)

            examples.append(examples_item)

        kind_info = cls(
            name=name,
            description=description,
            objectives=objectives,
            default_objectives=default_objectives,
            methods=methods,
            limits=limits,
            import_formats=import_formats,
            export_formats=export_formats,
            tables=tables,
            examples=examples,
        )

        return kind_info
