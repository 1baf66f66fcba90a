"""Who is served while no API key was ever made: this machine's own programs, and the hosts that the operator opened."""

import re
from ipaddress import ip_address
from urllib.parse import urlsplit

from fastapi import Request

_PROXY_HEADER = re.compile(r"forward|^via$|(real|client|connecting)-ip|^x-(original|envoy|arr)-")


def _is_loopback(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return host == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def _host_name(request: Request) -> str:
    try:
        return urlsplit(f"//{request.headers.get('host', '')}").hostname or ""
    except ValueError:
        return ""


def _came_through_a_proxy(request: Request) -> bool:
    """A plain `proxy_pass` of nginx adds no header, but it speaks HTTP/1.0, which today's clients do not."""
    return request.scope["http_version"] == "1.0" or any(map(_PROXY_HEADER.search, request.headers))


def _is_from_another_site(request: Request) -> bool:
    host = request.headers.get("host", "").lower()
    origin = request.headers.get("origin")
    if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
        return True
    return request.headers.get("sec-fetch-site") in ("cross-site", "same-site")


def is_local(request: Request) -> bool:
    """Whether a program on this machine made the call. `Host` stops a foreign name that resolves to loopback."""
    if request.client is None or _came_through_a_proxy(request):
        return False
    return _is_loopback(request.client.host) and _is_loopback(_host_name(request))


def refusal(request: Request, open_hosts: list[str]) -> str | None:
    """Why a call without a key is not served."""
    if not is_local(request) and not {_host_name(request), "*"} & set(open_hosts):
        refused = "calls through a proxy" if _came_through_a_proxy(request) else "calls from other machines"
        return f"No API key exists, so {refused} are refused. Run `taktplan keys create`, or set TAKTPLAN_OPEN_HOSTS."
    if _is_from_another_site(request):
        return "No API key exists, so calls from other web pages are refused."
    return None
