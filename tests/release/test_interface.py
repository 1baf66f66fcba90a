"""No change may break a program that was written against a release."""

import copy
import gzip
import json

import pytest

from app.api.spec import spec_text
from app.resources import VERSION
from tests.release.breaks import breaks
from tests.release.corrections import corrections_of
from tests.release.interface import RELEASES, interface

releases = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


@pytest.fixture(scope="module")
def spec():
    return json.loads(spec_text())


def test_this_version_is_recorded():
    assert VERSION in [folder.name for folder in RELEASES]


@releases
def test_the_spec_breaks_no_caller(release, spec):
    old = json.loads(gzip.decompress((release / "openapi.json.gz").read_bytes()))
    assert set(breaks(old, spec)) == corrections_of(release.name).breaks()


@releases
def test_nothing_else_that_is_public_has_gone(release):
    old, new = json.loads((release / "interface.json").read_text()), interface()
    assert sorted(set(old["lines"]) - set(new["lines"])) == corrections_of(release.name).lines
    assert [name for name, most in old["limits"].items() if new["limits"][name] < most] == []


def changed(spec, path, value):
    """None removes."""
    node = spec = copy.deepcopy(spec)
    *way, last = ["components", "schemas", *path] if path[0] != "paths" else path
    for part in way:
        node = node[part]
    if value is None:
        del node[last]
    else:
        node[last] = value
    return spec


JOBS, STAGE, JOB = ["paths", "/v1/jobs", "get"], ["Stage", "properties"], ["Job", "properties"]


@pytest.mark.parametrize(
    ("path", "value", "cause"),
    [
        (["paths", "/v1/kinds"], None, "it is gone"),
        ([*JOBS, "operationId"], "jobs", "operationId"),
        ([*JOBS, "parameters", 0], None, "kind is gone"),
        ([*JOBS, "parameters", 0, "required"], True, "kind is now required"),
        ([*JOBS, "parameters", 3, "schema", "maximum"], 100, "limit: its maximum"),
        ([*JOBS, "responses", "200"], None, "200 is gone"),
        (["paths", "/v1/jobs/{id}/result", "get", "responses", "200", "content", "text/csv"], None, "text/csv"),
        ([*STAGE, "lane"], None, "stages: lane: is gone"),
        (["Stage", "required"], ["id", "lane"], "lane: is now required"),
        ([*STAGE, "type", "enum"], ["machine"], "type: its values"),
        ([*STAGE, "transport_time", "default"], 1, "its default"),
        ([*STAGE, "transport_time", "type"], "integer", "number became integer"),
        ([*STAGE, "transport_time", "minimum"], 1, "its minimum"),
        ([*STAGE, "machines", "oneOf", 1], None, "machines: "),
        ([*STAGE, "id", "pattern"], "^[a-z]+$", "its pattern"),
        (["FlowShopProblem", "properties", "stages", "items", "$ref"], "#/FeederStage", "Stage became FeederStage"),
        ([*JOB, "attempt"], None, "attempt: is gone"),
        (["Job", "required"], ["id"], "no longer required"),
        ([*JOB, "state", "enum"], ["queued", "paused"], "state: its values"),
        ([*JOB, "attempt"], {"anyOf": [{"type": "integer"}, {"type": "null"}]}, "integer became null"),
    ],
)
def test_a_break_is_found(spec, path, value, cause):
    assert cause in "\n".join(breaks(spec, changed(spec, path, value)))


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (["paths", "/v1/new"], {"get": {}}),
        ([*JOBS, "parameters", 3, "schema", "maximum"], 1000),
        ([*STAGE, "colour"], {"type": "string"}),
        ([*STAGE, "type", "enum"], ["machine", "buffer", "oven"]),
        ([*JOB, "worker"], {"type": "string"}),
        ([*JOB, "name"], {"type": "string"}),
    ],
)
def test_an_addition_is_no_break(spec, path, value):
    assert breaks(spec, changed(spec, path, value)) == []
