import gzip
import json

import pytest

from tests.support.problems import easy, line

TAILLARD = "jobs, machines:\n 3 2 0 12 12\nprocessing times :\n 4 1 3\n 2 5 4\n"


def errors(reply):
    assert (reply.status_code, reply.headers["content-type"]) == (422, "application/problem+json")
    return {fault["pointer"]: fault["detail"] for fault in reply.json()["errors"]}


def test_a_422_lists_every_fault(service):
    request = easy(option={})
    problem = request["problem"]
    problem["stages"][1]["bufer"] = 1
    problem["products"][0]["times"] = {"s0": -4, "s1": float("nan")}
    problem["orders"][1:] = [{"id": "A", "product": "B"}, {"id": "C", "product": "c"}]
    found = errors(service.http.post("/v1/flow-shop/jobs", content=json.dumps(request)))
    assert found == {
        "/option": "Unknown field 'option'. Did you mean 'options'?",
        "/problem/stages/1/bufer": "Unknown field 'bufer'. Did you mean 'buffer'?",
        "/problem/products/0/times/s0": "Input should be a number from 0 to 1e+09, not -4.",
        "/problem/products/0/times/s1": "NaN and infinity are not allowed.",
        "/problem/orders/1/id": "The id 'A' is already used by item 0 of this list.",
        "/problem/orders/2/product": "There is no product 'c'. Did you mean 'C'?",
    }


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"", "line 1, column 1"),
        (b'{"problem": {\n"stages": [,]}}', "line 2, column 12"),
        (b"[]", "a JSON object"),
        (b'{"name": "\xff"}', "UTF-8"),
        (b'{"name": "\\ud800"}', "UTF-8"),
        (b'{"a":' * 40 + b"1" + b"}" * 40, "32 levels"),
        (b"[" * 100_000, "32 levels"),
        (b'{"name": 1' + b"0" * 5000 + b"}", "too many digits"),
    ],
    ids=range(8),
)
def test_bodies_that_are_not_usable_json(service, body, cause):
    assert cause in errors(service.http.post("/v1/flow-shop/validate", content=body))[""]


def test_a_field_given_twice_is_not_silently_dropped(service):
    body = json.dumps(easy(name="one"))[:-1] + ', "name": "two"}'
    assert errors(service.http.post("/v1/flow-shop/validate", content=body)) == {"/name": "This field is given twice."}


def test_the_body_limit_counts_gzip_unpacked(service):
    def post(content, coding="gzip"):
        return service.http.post("/v1/flow-shop/validate", content=content, headers={"Content-Encoding": coding})

    packed = gzip.compress(json.dumps(easy()).encode())
    assert post(packed).json()["sizes"]["units"] == 3
    assert post(gzip.compress(b" " * 3 * 2**20)).status_code == 413
    assert post(b" " * (2**21 + 1), "identity").status_code == 413
    assert [post(packed[:-9]).status_code, post(b"plain").status_code, post(packed, "br").status_code] == [
        400,
        400,
        415,
    ]


def test_a_large_body_gets_the_same_answers_from_another_process(service):
    request = {"problem": line([[1, 2]] * 3000)}
    assert service.http.post("/v1/flow-shop/validate", json=request).json()["sizes"]["units"] == 3000
    request["problem"]["orders"][2999]["quantity"] = 10**12
    found = errors(service.http.post("/v1/flow-shop/jobs", json=request))
    assert "the limit on `units` is 100,000" in found["/problem/orders/2999/quantity"]


def test_faults_in_the_query_and_unknown_paths_are_problem_details(service):
    assert list(errors(service.http.get("/v1/jobs", params={"state": "done"}))) == ["/query/state"]
    for path in ("/v1/jobs/%00", "/v1/no-such-kind/jobs"):
        assert service.http.get(path).json()["status"] == 404


def test_import_takes_a_body_or_a_form_with_a_base(service):
    plain = service.http.post("/v1/flow-shop/import", content=TAILLARD).json()
    assert service.solve(plain["request"])["kpis"]["makespan"] == 12
    parts = {"file": ("ta.txt", TAILLARD.encode("utf-16")), "base": (None, '{"name": "x", "problem": {"buffer": 0}}')}
    laid_over = service.http.post("/v1/flow-shop/import", files=parts).json()["request"]
    assert laid_over == {"kind": "flow-shop", "name": "x", "problem": {**plain["request"]["problem"], "buffer": 0}}
    assert "line 5" in errors(service.http.post("/v1/flow-shop/import", content=TAILLARD[:-3]))[""]


def test_kinds_docs_and_probes(service):
    for kind in service.http.get("/v1/kinds").json()["items"]:
        assert kind["examples"]
        for example in kind["examples"]:
            assert service.http.post(f"/v1/{kind['name']}/validate", json=example["request"]).json()["warnings"] == []
    page = service.http.get("/docs").text
    assert "swagger-ui" in page
    assert "https://" not in page
    assert service.http.get("/health/live").is_success
