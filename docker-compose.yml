# Production: copy .env.example to .env, fill it in, and run `docker compose up -d --build`.
name: erario

x-settings: &settings
  DATABASE_URL: postgresql://erario:${DATABASE_PASSWORD:?defina no arquivo .env}@postgres:5432/erario
  REDIS_URL: redis://:${REDIS_PASSWORD:?defina no arquivo .env}@redis:6379
  PUBLIC_URL: ${PUBLIC_URL:?defina no arquivo .env}
  LOG_LEVEL: ${LOG_LEVEL:-info}
  ERARIO_SECRET_KEYS: ${ERARIO_SECRET_KEYS:?defina no arquivo .env}
  SMTP_URL: ${SMTP_URL:-}
  SMTP_FROM: ${SMTP_FROM:-}
  OUTBOUND_ALLOW: ${OUTBOUND_ALLOW:-}
  SMS_URL: ${SMS_URL:-}
  SMS_HEADER: ${SMS_HEADER:-}
  SMS_BODY: ${SMS_BODY:-}

x-erario: &erario
  build: .
  init: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  volumes: ['files:/var/lib/erario']

x-after-migration: &after-migration
  restart: unless-stopped
  stop_grace_period: 1m
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

services:
  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    stop_grace_period: 2m
    shm_size: 1gb
    command: >-
      postgres -c max_connections=200 -c shared_buffers=1GB -c work_mem=32MB -c maintenance_work_mem=256MB
      -c temp_buffers=64MB -c max_wal_size=4GB -c checkpoint_timeout=15min -c random_page_cost=1.1 -c jit=off
      -c log_error_verbosity=terse
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?defina no arquivo .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C
      DATABASE_OWNER_PASSWORD: ${DATABASE_OWNER_PASSWORD:?defina no arquivo .env}
    volumes:
      - database:/var/lib/postgresql/data
      - ./scripts/create-database.sql:/docker-entrypoint-initdb.d/create-database.sql:ro
    healthcheck:
      # Over TCP, as the image's temporary server of the first start listens on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
      interval: 5s
      start_period: 1m

  redis:
    image: redis:7.2-bookworm
    restart: unless-stopped
    # BullMQ needs every key kept.
    command:
      [
        redis-server,
        --appendonly,
        'yes',
        --maxmemory-policy,
        noeviction,
        --requirepass,
        '${REDIS_PASSWORD:?defina no arquivo .env}',
      ]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?defina no arquivo .env}
    volumes: ['queues:/data']
    healthcheck:
      test: [CMD-SHELL, 'redis-cli ping | grep -q PONG']
      interval: 5s
      start_period: 30s

  migrate:
    <<: *erario
    command: [erario, migrate]
    environment:
      <<: *settings
      DATABASE_OWNER_URL: postgresql://erario_owner:${DATABASE_OWNER_PASSWORD:?defina no arquivo .env}@postgres:5432/erario
    depends_on:
      postgres: { condition: service_healthy }
      redis: { condition: service_healthy }

  server:
    <<: [*erario, *after-migration]
    command: [erario, serve]
    environment:
      <<: *settings
      TRUST_PROXY: ${TRUST_PROXY:-0}
      METRICS_TOKEN: ${METRICS_TOKEN:?defina no arquivo .env}
    ports: ['${PUBLISH_ON:-127.0.0.1:4000}:4000']
    healthcheck:
      test: [CMD, node, --eval, "fetch('http://127.0.0.1:4000/health').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 15s
      timeout: 10s
      start_period: 1m

  worker:
    <<: [*erario, *after-migration]
    command: [erario, worker]
    environment: *settings

volumes:
  database:
  queues:
  files:
