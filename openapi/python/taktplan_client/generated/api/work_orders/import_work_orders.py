from http import HTTPStatus
from typing import Any

import httpx

from ... import errors
from ...client import AuthenticatedClient, Client
from ...models.import_work_orders_files_body import ImportWorkOrdersFilesBody
from ...models.problem_details import ProblemDetails
from ...models.work_orders_import import WorkOrdersImport
from ...types import UNSET, File, Response, Unset


def _get_kwargs(
    *,
    body: ImportWorkOrdersFilesBody | File | Unset = UNSET,
    format_: None | str | Unset = UNSET,
    encoding: None | str | Unset = UNSET,
    decimal: None | str | Unset = UNSET,
    date_order: None | str | Unset = UNSET,
    table: None | str | Unset = UNSET,
) -> dict[str, Any]:
    headers: dict[str, Any] = {}

    params: dict[str, Any] = {}

    json_format_: None | str | Unset
    if isinstance(format_, Unset):
        json_format_ = UNSET
    else:
        json_format_ = format_
    params["format"] = json_format_

    json_encoding: None | str | Unset
    if isinstance(encoding, Unset):
        json_encoding = UNSET
    else:
        json_encoding = encoding
    params["encoding"] = json_encoding

    json_decimal: None | str | Unset
    if isinstance(decimal, Unset):
        json_decimal = UNSET
    else:
        json_decimal = decimal
    params["decimal"] = json_decimal

    json_date_order: None | str | Unset
    if isinstance(date_order, Unset):
        json_date_order = UNSET
    else:
        json_date_order = date_order
    params["date_order"] = json_date_order

    json_table: None | str | Unset
    if isinstance(table, Unset):
        json_table = UNSET
    else:
        json_table = table
    params["table"] = json_table

    params = {k: v for k, v in params.items() if v is not UNSET and v is not None}

    _kwargs: dict[str, Any] = {
        "method": "post",
        "url": "/v1/work-orders/import",
        "params": params,
    }

    if isinstance(body, ImportWorkOrdersFilesBody):
        _kwargs["files"] = body.to_multipart()

        headers["Content-Type"] = "multipart/form-data; boundary=+++"
    if isinstance(body, File):
        _kwargs["content"] = body.payload
        headers["Content-Type"] = "application/octet-stream"

    _kwargs["headers"] = headers
    return _kwargs


def _parse_response(
    *, client: AuthenticatedClient | Client, response: httpx.Response
) -> ProblemDetails | WorkOrdersImport | None:
    if response.status_code == 200:
        response_200 = WorkOrdersImport.from_dict(response.json())

        return response_200

    if response.status_code == 400:
        response_400 = ProblemDetails.from_dict(response.json())

        return response_400

    if response.status_code == 401:
        response_401 = ProblemDetails.from_dict(response.json())

        return response_401

    if response.status_code == 403:
        response_403 = ProblemDetails.from_dict(response.json())

        return response_403

    if response.status_code == 404:
        response_404 = ProblemDetails.from_dict(response.json())

        return response_404

    if response.status_code == 413:
        response_413 = ProblemDetails.from_dict(response.json())

        return response_413

    if response.status_code == 415:
        response_415 = ProblemDetails.from_dict(response.json())

        return response_415

    if response.status_code == 422:
        response_422 = ProblemDetails.from_dict(response.json())

        return response_422

    if response.status_code == 429:
        response_429 = ProblemDetails.from_dict(response.json())

        return response_429

    if response.status_code == 503:
        response_503 = ProblemDetails.from_dict(response.json())

        return response_503

    if client.raise_on_unexpected_status:
        raise errors.UnexpectedStatus(response.status_code, response.content)
    else:
        return None


def _build_response(
    *, client: AuthenticatedClient | Client, response: httpx.Response
) -> Response[ProblemDetails | WorkOrdersImport]:
    return Response(
        status_code=HTTPStatus(response.status_code),
        content=response.content,
        headers=response.headers,
        parsed=_parse_response(client=client, response=response),
    )


def sync_detailed(
    *,
    client: AuthenticatedClient,
    body: ImportWorkOrdersFilesBody | File | Unset = UNSET,
    format_: None | str | Unset = UNSET,
    encoding: None | str | Unset = UNSET,
    decimal: None | str | Unset = UNSET,
    date_order: None | str | Unset = UNSET,
    table: None | str | Unset = UNSET,
) -> Response[ProblemDetails | WorkOrdersImport]:
    """Import Work Orders

     Turns a file into a request. A form part `base` is a request or a workbook to lay it over.

    Args:
        format_ (None | str | Unset): One of json, xlsx, xls, ods, csv, zip, fjsplib, jobshop;
            detected by default.
        encoding (None | str | Unset): The file's text encoding; detected by default.
        decimal (None | str | Unset): `point` or `comma`, where `1,234` could be either.
        date_order (None | str | Unset): `dmy`, `mdy` or `ymd`, where dates leave it open.
        table (None | str | Unset): The table that the file holds; detected by default.
        body (ImportWorkOrdersFilesBody):
        body (File):

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[ProblemDetails | WorkOrdersImport]
    """

    kwargs = _get_kwargs(
        body=body,
        format_=format_,
        encoding=encoding,
        decimal=decimal,
        date_order=date_order,
        table=table,
    )

    response = client.get_httpx_client().request(
        **kwargs,
    )

    return _build_response(client=client, response=response)


def sync(
    *,
    client: AuthenticatedClient,
    body: ImportWorkOrdersFilesBody | File | Unset = UNSET,
    format_: None | str | Unset = UNSET,
    encoding: None | str | Unset = UNSET,
    decimal: None | str | Unset = UNSET,
    date_order: None | str | Unset = UNSET,
    table: None | str | Unset = UNSET,
) -> ProblemDetails | WorkOrdersImport | None:
    """Import Work Orders

     Turns a file into a request. A form part `base` is a request or a workbook to lay it over.

    Args:
        format_ (None | str | Unset): One of json, xlsx, xls, ods, csv, zip, fjsplib, jobshop;
            detected by default.
        encoding (None | str | Unset): The file's text encoding; detected by default.
        decimal (None | str | Unset): `point` or `comma`, where `1,234` could be either.
        date_order (None | str | Unset): `dmy`, `mdy` or `ymd`, where dates leave it open.
        table (None | str | Unset): The table that the file holds; detected by default.
        body (ImportWorkOrdersFilesBody):
        body (File):

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        ProblemDetails | WorkOrdersImport
    """

    return sync_detailed(
        client=client,
        body=body,
        format_=format_,
        encoding=encoding,
        decimal=decimal,
        date_order=date_order,
        table=table,
    ).parsed


async def asyncio_detailed(
    *,
    client: AuthenticatedClient,
    body: ImportWorkOrdersFilesBody | File | Unset = UNSET,
    format_: None | str | Unset = UNSET,
    encoding: None | str | Unset = UNSET,
    decimal: None | str | Unset = UNSET,
    date_order: None | str | Unset = UNSET,
    table: None | str | Unset = UNSET,
) -> Response[ProblemDetails | WorkOrdersImport]:
    """Import Work Orders

     Turns a file into a request. A form part `base` is a request or a workbook to lay it over.

    Args:
        format_ (None | str | Unset): One of json, xlsx, xls, ods, csv, zip, fjsplib, jobshop;
            detected by default.
        encoding (None | str | Unset): The file's text encoding; detected by default.
        decimal (None | str | Unset): `point` or `comma`, where `1,234` could be either.
        date_order (None | str | Unset): `dmy`, `mdy` or `ymd`, where dates leave it open.
        table (None | str | Unset): The table that the file holds; detected by default.
        body (ImportWorkOrdersFilesBody):
        body (File):

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[ProblemDetails | WorkOrdersImport]
    """

    kwargs = _get_kwargs(
        body=body,
        format_=format_,
        encoding=encoding,
        decimal=decimal,
        date_order=date_order,
        table=table,
    )

    response = await client.get_async_httpx_client().request(**kwargs)

    return _build_response(client=client, response=response)


async def asyncio(
    *,
    client: AuthenticatedClient,
    body: ImportWorkOrdersFilesBody | File | Unset = UNSET,
    format_: None | str | Unset = UNSET,
    encoding: None | str | Unset = UNSET,
    decimal: None | str | Unset = UNSET,
    date_order: None | str | Unset = UNSET,
    table: None | str | Unset = UNSET,
) -> ProblemDetails | WorkOrdersImport | None:
    """Import Work Orders

     Turns a file into a request. A form part `base` is a request or a workbook to lay it over.

    Args:
        format_ (None | str | Unset): One of json, xlsx, xls, ods, csv, zip, fjsplib, jobshop;
            detected by default.
        encoding (None | str | Unset): The file's text encoding; detected by default.
        decimal (None | str | Unset): `point` or `comma`, where `1,234` could be either.
        date_order (None | str | Unset): `dmy`, `mdy` or `ymd`, where dates leave it open.
        table (None | str | Unset): The table that the file holds; detected by default.
        body (ImportWorkOrdersFilesBody):
        body (File):

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        ProblemDetails | WorkOrdersImport
    """

    return (
        await asyncio_detailed(
            client=client,
            body=body,
            format_=format_,
            encoding=encoding,
            decimal=decimal,
            date_order=date_order,
            table=table,
        )
    ).parsed
