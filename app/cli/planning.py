"""The commands that make plans."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import httpx
import typer

from app.cli.console import deliver, err, fail, listing_table, load_settings, out, progress_line
from app.cli.files import all_examples, read_request, upload_of, with_options
from app.cli.outputs import result_path, spare_inputs
from app.cli.remote import Remote, ctrl_c
from app.demo.machine_shop import plant
from app.intake.accepting import as_document
from app.intake.importing import Upload
from app.jobs.stored import pack
from app.kinds.registry import KINDS
from app.schema.faults import Invalid, unknown
from app.schema.kind import Kind
from app.schema.links import NeedsJob
from app.schema.request import Request
from app.web.exports import request_workbook
from workers.messages import Assignment
from workers.process import SolverProcess, usable_cores

DEMO = "smt-line"
DEMO_SEED = 1
DEMO_SECONDS = 10
DEMO_ORDERS_PER_SECOND = 500
"""So many orders get a second more."""
MOST_DEMO_ORDERS = 15_000
COMPILING = "Loading the solver; the very first start compiles it, which takes a minute or two."
Source = Annotated[
    str,
    typer.Argument(
        metavar="FILE", help="A request, a spreadsheet, a folder of CSV files, an instance, an example, or -."
    ),
]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", help="Where to save it, as .json, .xlsx, .csv, .html or B2MML .xml; - prints JSON."),
]
KindName = Annotated[str | None, typer.Option(help="The kind of problem, if the file does not say.")]
Format = Annotated[str | None, typer.Option(help="The file's format; detected by default.")]
Encoding = Annotated[str | None, typer.Option(help="The file's text encoding; detected by default.")]
Base = Annotated[str | None, typer.Option(help="A request or a workbook to lay the file over.")]
TableName = Annotated[str | None, typer.Option(help="The table that the file holds; detected by default.")]
Decimal = Annotated[str | None, typer.Option(help="point or comma, where 1,234 could be either.")]
DateOrder = Annotated[str | None, typer.Option(help="dmy, mdy or ymd, where dates leave it open.")]
Effort = Annotated[float | None, typer.Option(help="For work-orders: a limit on work, with which a run repeats.")]
TimeLimit = Annotated[float | None, typer.Option(help="Seconds for the solve, in place of the request's.")]
Method = Annotated[str | None, typer.Option(help="The method, in place of the request's.")]


def examples(name: Annotated[str | None, typer.Argument(help="Print this example's request.")] = None) -> None:
    """List the examples, or print one."""
    known = all_examples()
    if name is None:
        listing = listing_table("name", "kind", "about")
        for one, path in known.items():
            listing.add_row(one, path.parent.name, json.loads(path.read_bytes())["name"])
        out.print(listing)
    elif name in known:
        typer.echo(known[name].read_bytes(), nl=False)
    else:
        fail(unknown("example", name, known), code=2)


def template(
    name: Annotated[str, typer.Argument(help="A kind, an example's name, or a request's file.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Where to save the workbook.")] = None,
) -> None:
    """Save a workbook to fill in, with a sheet for each table."""
    source = next(iter(KINDS[name].examples())) if name in KINDS else name
    path = output or Path(f"{Path(name).stem}.xlsx")
    if not output and path.exists():
        fail(f"{path} exists. Name the workbook with --output.", code=2)
    spare_inputs(path, source)
    try:
        kind, request = read_request(upload_of(source))
        path.write_bytes(request_workbook(kind, as_document(request)))
    except NeedsJob as need:
        fail(f"`{need.field}` names a job, which a workbook cannot be filled from.", code=2)
    except Invalid as refusal:
        fail(refusal.faults[0].detail, code=2)
    except OSError as error:
        fail(f"Cannot write {path}: {error.strerror}.", code=2)
    out.print(f"The workbook is saved in {path}")


def _start_plans(path: Path | None, kind: str) -> bytes | None:
    if path is None:
        return None
    try:
        result = json.loads(path.read_bytes())
        if result["kind"] == kind and result["plan"]:
            return pack({"plan": result["plan"], "front": result["front"]})
    except (OSError, ValueError, KeyError, TypeError):
        pass
    fail(f"{path} is not a {kind} result with a plan.", code=2)


def _read_here(upload: Upload, kind: str | None = None, **options: Any) -> tuple[Kind, Request]:
    try:
        return read_request(upload, kind, **options)
    except NeedsJob as need:
        fail(f"`{need.field}` needs the service that holds that job: use `taktplan submit`.", code=2)


def solve(
    source: Source,
    output: Output = None,
    time_limit: TimeLimit = None,
    effort: Effort = None,
    method: Method = None,
    start_from: Annotated[Path | None, typer.Option(help="A saved result whose plan to begin from.")] = None,
    kind: KindName = None,
    format: Format = None,
    encoding: Encoding = None,
    base: Base = None,
    table: TableName = None,
    decimal: Decimal = None,
    date_order: DateOrder = None,
) -> None:
    """Solve a file here, with no service. Ctrl-C keeps the best plan."""
    settings, path = load_settings(), result_path(source, output, base)
    upload = upload_of(
        source, base, format=format, encoding=encoding, table=table, decimal=decimal, date_order=date_order
    )
    its_kind, request = _read_here(upload, kind, time_limit=time_limit, effort=effort, method=method)
    if request.callback_url or (request.options.start_from and not start_from):
        fail(
            "`callback_url` and `start_from` need a service: use `taktplan submit`, or pass --start-from FILE.", code=2
        )
    starts, process = _start_plans(start_from, its_kind.name), SolverProcess()
    try:
        with progress_line() as line:
            while not process.is_ready(4):
                line.show(None, COMPILING)
            body, cores = json.dumps(as_document(request)).encode(), settings.cores or usable_cores()
            with ctrl_c() as pressed:
                solving = process.begin(Assignment(its_kind.name, body, None, starts, time.time(), cores))
                while not solving.done.wait(0.1):
                    line.show(solving.progress, "solving")
                    solving.enforce_memory(settings.memory_mb)
                    if pressed.is_set():
                        solving.ask_to_stop()
    finally:
        process.kill()
    if solving.result:
        deliver((solving.result if solving.final else solving.result.changed(stopped_by="error")).as_json(), body, path)
    if solving.failure:
        fail(solving.failure.message)


def submit(
    source: Source,
    url: Annotated[str, typer.Option(envvar="TAKTPLAN_URL", help="The service.")] = "http://127.0.0.1:8000",
    api_key: Annotated[str | None, typer.Option(envvar="TAKTPLAN_API_KEY", help="Your API key.")] = None,
    output: Output = None,
    time_limit: TimeLimit = None,
    effort: Effort = None,
    method: Method = None,
    start_from: Annotated[str | None, typer.Option(help="The id of a job whose plan to begin from.")] = None,
    kind: KindName = None,
    format: Format = None,
    encoding: Encoding = None,
    base: Base = None,
    table: TableName = None,
    decimal: Decimal = None,
    date_order: DateOrder = None,
) -> None:
    """Send a file to a service and follow its job. Ctrl-C keeps the best plan."""
    path = result_path(source, output, base)
    upload = upload_of(
        source, base, format=format, encoding=encoding, table=table, decimal=decimal, date_order=date_order
    )
    options = {"time_limit": time_limit, "effort": effort, "method": method, "start_from": start_from}
    try:
        document = as_document(read_request(upload, kind, **options)[1])
    except NeedsJob as need:
        document = {"kind": kind, **with_options(need.document, options)}
    Remote(url, api_key).solve(document, path)


def _await_ready(remote: Remote, service: "subprocess.Popen[bytes]") -> None:
    began = time.monotonic()
    with progress_line() as line:
        while service.poll() is None:
            line.show(None, COMPILING if time.monotonic() - began > 8 else f"Starting the service at {remote.url}")
            with suppress(httpx.TransportError):
                if remote.client.get("/health/ready").is_success:
                    return
            time.sleep(0.2)
    fail("The service did not start.")


def _made_up_plant(orders: int) -> Upload:
    problem = plant(orders, DEMO_SEED)
    request = {
        "kind": "work-orders",
        "name": f"A machine shop with {len(problem['orders']):,} work orders",
        "problem": problem,
        "options": {"time_limit": DEMO_SECONDS + orders // DEMO_ORDERS_PER_SECOND},
    }
    return Upload(json.dumps(request).encode(), name=f"plant-{orders}")


def demo(
    source: Annotated[str, typer.Argument(metavar="[EXAMPLE]", help="An example's name, or a file.")] = DEMO,
    output: Output = None,
    orders: Annotated[
        int | None,
        typer.Option(min=1, max=MOST_DEMO_ORDERS, help="Schedule a made-up machine shop with so many work orders."),
    ] = None,
) -> None:
    """Start a service of its own, solve an example or a made-up plant over HTTP, and stop it again."""
    if orders and source != DEMO:
        fail("Give an example or --orders, not both.", code=2)
    upload = _made_up_plant(orders) if orders else upload_of(source)
    path = result_path(upload.name, output)
    _, request = _read_here(upload)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(prefix="taktplan-demo-") as folder:
        own = {"DATA_DIR": folder, "DATABASE_URL": "", "BROKER_URL": "", "LOG_LEVEL": "error"}
        environment = {**os.environ, **{f"TAKTPLAN_{name}": value for name, value in own.items()}}
        command = [sys.executable, "-P", "-m", "app.cli", "serve", "--port", str(port)]
        service = subprocess.Popen(command, env=environment, start_new_session=True)
        try:
            remote = Remote(f"http://127.0.0.1:{port}", None)
            _await_ready(remote, service)
            err.print(f"Submitting: {request.name or source}")
            remote.solve(as_document(request), path)
        finally:
            service.terminate()
            service.wait()
