"""Writes a schedule as an ISA-95 `OperationsSchedule`.

The Business To Manufacturing Markup Language (B2MML) is used courtesy of MESA International.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from xml.sax.saxutils import escape

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_PRODUCED = "<MaterialUse>Produced</MaterialUse>"
_IN_PROCESS = '<MaterialUse OtherValue="Work in process">Other</MaterialUse>'


@dataclass(frozen=True, slots=True)
class Segment:
    order: str
    product: str
    process: str
    equipment_class: str
    equipment: str
    start: str
    end: str
    quantity: float
    finishes: bool
    """It is the last step of its units. Only then do they count as produced, so that each counts once."""
    operators: float = 0


def _tag(name: str, *children: str) -> str:
    return f"<{name}>{''.join(children)}</{name}>"


def _fields(**texts: str) -> str:
    return "".join(_tag(name, escape(_NOT_XML.sub("\ufffd", text))) for name, text in texts.items())


def _quantity(amount: float) -> str:
    return _tag("Quantity", _fields(QuantityString=f"{Decimal(str(amount)):f}", DataType="decimal"))


def _span(segments: list[Segment]) -> str:
    starts, ends = {one.start for one in segments}, {one.end for one in segments}
    return _fields(StartTime=min(starts, key=datetime.fromisoformat), EndTime=max(ends, key=datetime.fromisoformat))


def _segment(name: str, one: Segment) -> str:
    return _tag(
        "SegmentRequirement",
        _fields(ID=name, EarliestStartTime=one.start, LatestEndTime=one.end, ProcessSegmentID=one.process),
        _fields(OperationsDefinitionID=one.product, OperationsSegmentID=one.process),
        _tag("PersonnelRequirement", _fields(ID=f"{name}/operators"), _quantity(one.operators))
        if one.operators
        else "",
        _tag(
            "EquipmentRequirement",
            _fields(ID=f"{name}/equipment", EquipmentClassID=one.equipment_class, EquipmentID=one.equipment),
        ),
        _tag(
            "MaterialRequirement",
            _fields(ID=f"{name}/material", MaterialDefinitionID=one.product),
            _PRODUCED if one.finishes else _IN_PROCESS,
            _quantity(one.quantity),
        ),
    )


def operations_schedule(name: str, description: str, segments: Iterable[Segment]) -> bytes | None:
    """None if there is no segment, since the schema asks for at least one."""
    by_order: dict[str, list[Segment]] = {}
    for one in (every := list(segments)):
        by_order.setdefault(one.order, []).append(one)
    if not every:
        return None
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<OperationsSchedule xmlns="http://www.mesa.org/xml/B2MML">',
        _fields(ID=name, Description=description) + _span(every) + _fields(OperationsType="Production"),
    ]
    for order, own in by_order.items():
        lines.append(
            "<OperationsRequest>"
            + _fields(ID=order)
            + _span(own)
            + _fields(OperationsType="Production", OperationsDefinitionID=own[0].product)
        )
        lines += (_segment(f"{order}/{number}", one) for number, one in enumerate(own, 1))
        lines.append("</OperationsRequest>")
    return "\n".join([*lines, "</OperationsSchedule>\n"]).encode()
