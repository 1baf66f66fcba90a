from http import HTTPStatus
from io import BytesIO
from typing import Any

import httpx

from ... import errors
from ...client import AuthenticatedClient, Client
from ...models.problem_details import ProblemDetails
from ...types import UNSET, File, Response, Unset


def _get_kwargs(
    *,
    example: str | Unset = "bakery",
) -> dict[str, Any]:

    params: dict[str, Any] = {}

    params["example"] = example

    params = {k: v for k, v in params.items() if v is not UNSET and v is not None}

    _kwargs: dict[str, Any] = {
        "method": "get",
        "url": "/v1/work-orders/template",
        "params": params,
    }

    return _kwargs


def _parse_response(*, client: AuthenticatedClient | Client, response: httpx.Response) -> File | ProblemDetails | None:
    if response.status_code == 200:
        response_200 = File(payload=BytesIO(response.content))

        return response_200

    if response.status_code == 401:
        response_401 = ProblemDetails.from_dict(response.json())

        return response_401

    if response.status_code == 403:
        response_403 = ProblemDetails.from_dict(response.json())

        return response_403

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
) -> Response[File | ProblemDetails]:
    return Response(
        status_code=HTTPStatus(response.status_code),
        content=response.content,
        headers=response.headers,
        parsed=_parse_response(client=client, response=response),
    )


def sync_detailed(
    *,
    client: AuthenticatedClient,
    example: str | Unset = "bakery",
) -> Response[File | ProblemDetails]:
    """Get Work Orders Template

     A workbook to fill in and import, with a sheet for each table. It holds an example.

    Args:
        example (str | Unset): One of bakery, machine-shop, moulding-breakdown. Default: 'bakery'.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[File | ProblemDetails]
    """

    kwargs = _get_kwargs(
        example=example,
    )

    response = client.get_httpx_client().request(
        **kwargs,
    )

    return _build_response(client=client, response=response)


def sync(
    *,
    client: AuthenticatedClient,
    example: str | Unset = "bakery",
) -> File | ProblemDetails | None:
    """Get Work Orders Template

     A workbook to fill in and import, with a sheet for each table. It holds an example.

    Args:
        example (str | Unset): One of bakery, machine-shop, moulding-breakdown. Default: 'bakery'.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        File | ProblemDetails
    """

    return sync_detailed(
        client=client,
        example=example,
    ).parsed


async def asyncio_detailed(
    *,
    client: AuthenticatedClient,
    example: str | Unset = "bakery",
) -> Response[File | ProblemDetails]:
    """Get Work Orders Template

     A workbook to fill in and import, with a sheet for each table. It holds an example.

    Args:
        example (str | Unset): One of bakery, machine-shop, moulding-breakdown. Default: 'bakery'.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        Response[File | ProblemDetails]
    """

    kwargs = _get_kwargs(
        example=example,
    )

    response = await client.get_async_httpx_client().request(**kwargs)

    return _build_response(client=client, response=response)


async def asyncio(
    *,
    client: AuthenticatedClient,
    example: str | Unset = "bakery",
) -> File | ProblemDetails | None:
    """Get Work Orders Template

     A workbook to fill in and import, with a sheet for each table. It holds an example.

    Args:
        example (str | Unset): One of bakery, machine-shop, moulding-breakdown. Default: 'bakery'.

    Raises:
        errors.UnexpectedStatus: If the server returns an undocumented status code and Client.raise_on_unexpected_status is True.
        httpx.TimeoutException: If the request takes longer than Client.timeout.

    Returns:
        File | ProblemDetails
    """

    return (
        await asyncio_detailed(
            client=client,
            example=example,
        )
    ).parsed
