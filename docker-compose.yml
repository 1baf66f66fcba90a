# See docs/operations.md. Only the gateway publishes a port, and it serves nobody until a key is made.
name: taktplan

x-taktplan: &taktplan
  build: .
  image: taktplan:local
  pull_policy: never
  init: true
  environment:
    TAKTPLAN_DATABASE_URL: postgresql://taktplan:${POSTGRES_PASSWORD:?put a password in .env}@postgres:5432/taktplan
    TAKTPLAN_BROKER_URL: redis://redis:6379/0
    TAKTPLAN_CALLBACK_HOSTS: ${TAKTPLAN_CALLBACK_HOSTS:-}
    TAKTPLAN_RETENTION_DAYS: ${TAKTPLAN_RETENTION_DAYS:-}

x-after-migration: &after-migration
  restart: unless-stopped
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

services:
  migrate:
    <<: *taktplan
    command: [taktplan, migrate]
    depends_on:
      postgres: {condition: service_healthy}

  api:
    <<: [*taktplan, *after-migration]
    command: [taktplan, api, --host, 0.0.0.0, --port, "8000"]
    ports: ["${TAKTPLAN_PUBLISH:-127.0.0.1:8000}:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/health/ready')"]
      interval: 10s
      start_period: 30s

  worker:
    <<: [*taktplan, *after-migration]
    command: [taktplan, worker]
    stop_grace_period: 15s

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: taktplan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put a password in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, taktplan]
      interval: 3s
      retries: 20

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes"]
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 3s
      retries: 20

volumes:
  postgres:
  redis:
