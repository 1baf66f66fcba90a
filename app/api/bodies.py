"""Reads a body up to the size limit, which counts gzip unpacked."""

import zlib
from collections.abc import AsyncGenerator
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser

from app.api.service import Shared
from app.schema.faults import Invalid, fault


async def read_body(request: Request, service: Shared) -> bytes:
    most = service.settings.max_body_bytes
    too_large = HTTPException(413, f"The body is larger than the limit of {service.settings.max_body_mb:g} MB.")
    coding = request.headers.get("content-encoding", "identity").lower()
    if coding not in ("identity", "gzip"):
        raise HTTPException(415, "The only content encoding that is understood is gzip.")
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    inflater = zlib.decompressobj(16 + zlib.MAX_WBITS) if coding == "gzip" else None
    chunks, size, sent = [], 0, 0
    try:
        async for chunk in request.stream():
            chunks.append(inflater.decompress(chunk, most - size + 1) if inflater else chunk)
            size, sent = size + len(chunks[-1]), sent + len(chunk)
            if max(size, sent) > most:
                raise too_large
    except zlib.error:
        raise HTTPException(400, "The body is not valid gzip.") from None
    if inflater and (not inflater.eof or inflater.unused_data):
        raise HTTPException(400, "The gzip body is cut off, or something follows it.")
    return b"".join(chunks)


Body = Annotated[bytes, Depends(read_body)]


async def file_and_base(request: Request, body: bytes) -> tuple[bytes, bytes | None, str]:
    """The file, which is the body itself or a form's part `file`, a form's part `base`, and the file's name."""
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        return body, None, ""

    async def stream() -> AsyncGenerator[bytes]:
        for offset in range(0, len(body), 2**16):
            yield body[offset : offset + 2**16]

    try:
        form = await MultiPartParser(
            request.headers, stream(), max_files=2, max_fields=2, max_part_size=len(body)
        ).parse()
    except (MultiPartException, ValueError):
        raise HTTPException(400, "The form could not be read: it takes the parts `file` and `base`.") from None
    parts = {name: await part.read() if isinstance(part, UploadFile) else part.encode() for name, part in form.items()}
    await form.close()
    if "file" not in parts or parts.keys() - {"file", "base"} or len(parts) < len(form.multi_items()):
        raise Invalid([fault("The form takes one part `file`, and optionally one part `base`.", "file")])
    return parts["file"], parts.get("base") or None, getattr(form["file"], "filename", None) or ""
