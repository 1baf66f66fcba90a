from http import HTTPStatus
from typing import Any
from urllib.parse import quote

import httpx

from ... import errors
from ...client import AuthenticatedClient, Client
from ...models.get_result_format import GetResultFormat
from ...models.problem_details import ProblemDetails
from ...models.result import Result
from ...types import UNSET, Response, Unset


def _get_kwargs(
    id: str,
    *,
    format_: GetResultFormat | Unset = "json",
    table: None | str | Unset = UNSET,
    point: int | Unset = 1,
) -> dict[str, Any]:

    params: dict[str, Any] = {}

    json_format_: str | Unset = UNSET
    if not isinstance(format_, Unset):
        json_format_ = format_

    params["format"] = json_format_

    json_table: None | str | Unset
    if isinstance(table, Unset):
        json_table = UNSET
    else:
        json_table = table
    params["table"] = json_table

    params["point"] = point

    params = {k: v for k, v in params.items() if v is not UNSET and v is not None}

    _kwargs: dict[str, Any] = {
        "method": "get",
        "url": "/v1/jobs/{id}/result".format(
            id=quote(str(id), safe=""),
        ),
        "params": params,
    }

    return _kwargs


def _parse_response(
    *, client: AuthenticatedClient | Client, response: httpx.Response
) -> ProblemDetails | Result | None:
    if response.status_code == 200:
        response_200 = Result.from_dict(response.json())

        return response_200

    if response.status_code == 401:
        response_401 = ProblemDetails.from_dict(response.json())

        return response_401

    if response.status_code == 403:
        response_403 = ProblemDetails.from_dict(response.json())

        return response_403

    if response.status_code == 404:
        response_404 = ProblemDetails.from_dict(response.json())

        return response_404

    if response.status_code == 409:
        response_409 = ProblemDetails.from_dict(response.json())

        return response_409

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
) -> Response[ProblemDetails | Result]:
    return Response(
        status_code=HTTPStatus(response.status_code),
        content=response.content,
        headers=response.headers,
        parsed=_parse_response(client=client, response=response),
    )


def sync_detailed(
    id: str,
    *,
    client: AuthenticatedClient,
    format_: GetResultFormat | Unset = "json",
    table: None | str | Unset = UNSET,
    point: int | Unset = 1,
) -> Response[ProblemDetails | Result]:
    """Get Result

     The result; for a running, failed or cancelled job, the best so far.

    Args:
        id (str): The job's id.
        format_ (GetResultFormat | Unset): A workbook, one table, a page that opens offline, or
            ISA-95. Default: 'json'.
        table (None | str | Unset): For `csv`, a sheet of the workbook; the main one by default.
        point (int | Unset): The plan of a front to export, counted from 1. Default: 1.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[ProblemDetails | Result]
    """

    kwargs = _get_kwargs(
        id=id,
        format_=format_,
        table=table,
        point=point,
    )

    response = client.get_httpx_client().request(
        **kwargs,
    )

    return _build_response(client=client, response=response)


def sync(
    id: str,
    *,
    client: AuthenticatedClient,
    format_: GetResultFormat | Unset = "json",
    table: None | str | Unset = UNSET,
    point: int | Unset = 1,
) -> ProblemDetails | Result | None:
    """Get Result

     The result; for a running, failed or cancelled job, the best so far.

    Args:
        id (str): The job's id.
        format_ (GetResultFormat | Unset): A workbook, one table, a page that opens offline, or
            ISA-95. Default: 'json'.
        table (None | str | Unset): For `csv`, a sheet of the workbook; the main one by default.
        point (int | Unset): The plan of a front to export, counted from 1. Default: 1.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        ProblemDetails | Result
    """

    return sync_detailed(
        id=id,
        client=client,
        format_=format_,
        table=table,
        point=point,
    ).parsed


async def asyncio_detailed(
    id: str,
    *,
    client: AuthenticatedClient,
    format_: GetResultFormat | Unset = "json",
    table: None | str | Unset = UNSET,
    point: int | Unset = 1,
) -> Response[ProblemDetails | Result]:
    """Get Result

     The result; for a running, failed or cancelled job, the best so far.

    Args:
        id (str): The job's id.
        format_ (GetResultFormat | Unset): A workbook, one table, a page that opens offline, or
            ISA-95. Default: 'json'.
        table (None | str | Unset): For `csv`, a sheet of the workbook; the main one by default.
        point (int | Unset): The plan of a front to export, counted from 1. Default: 1.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[ProblemDetails | Result]
    """

    kwargs = _get_kwargs(
        id=id,
        format_=format_,
        table=table,
        point=point,
    )

    response = await client.get_async_httpx_client().request(**kwargs)

    return _build_response(client=client, response=response)


async def asyncio(
    id: str,
    *,
    client: AuthenticatedClient,
    format_: GetResultFormat | Unset = "json",
    table: None | str | Unset = UNSET,
    point: int | Unset = 1,
) -> ProblemDetails | Result | None:
    """Get Result

     The result; for a running, failed or cancelled job, the best so far.

    Args:
        id (str): The job's id.
        format_ (GetResultFormat | Unset): A workbook, one table, a page that opens offline, or
            ISA-95. Default: 'json'.
        table (None | str | Unset): For `csv`, a sheet of the workbook; the main one by default.
        point (int | Unset): The plan of a front to export, counted from 1. Default: 1.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        ProblemDetails | Result
    """

    return (
        await asyncio_detailed(
            id=id,
            client=client,
            format_=format_,
            table=table,
            point=point,
        )
    ).parsed
