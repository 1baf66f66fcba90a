FROM python:3.11-slim-bookworm

RUN pip install --no-cache-dir 'uv>=0.8' \
    && useradd --create-home --uid 10001 taktplan \
    && install -d -o taktplan /data /var/cache/taktplan
WORKDIR /source
COPY pyproject.toml uv.lock README.md LICENSE ./
ENV UV_PROJECT_ENVIRONMENT=/opt/taktplan UV_NO_CACHE=1
RUN uv sync --frozen --no-dev --no-install-project
COPY app app
COPY workers workers
COPY migrations migrations
COPY examples examples
RUN uv sync --frozen --no-dev --no-editable

ENV PATH=/opt/taktplan/bin:$PATH TAKTPLAN_DATA_DIR=/data TAKTPLAN_CACHE_DIR=/var/cache/taktplan
# Kernels are compiled here for any processor of the architecture, so that no container compiles them again.
ENV NUMBA_CPU_NAME=generic
USER taktplan
WORKDIR /data
RUN python -m workers.warm

EXPOSE 8000
CMD ["taktplan", "serve", "--host", "0.0.0.0"]
