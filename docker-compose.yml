# PostgreSQL, Redis, the server and any number of job runners. See docs/operation.md.
name: taktful

x-taktful: &taktful
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  # For the backups that are made before a migration, and by `taktful backup`.
  volumes: ['data:/data']
  environment:
    DATABASE_URL: postgresql://taktful:${DATABASE_PASSWORD:?set it in .env}@postgres/taktful
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost:3000}
    SMTP_URL: ${SMTP_URL:-}
    MAIL_FROM: ${MAIL_FROM:-}
    LOG_LEVEL: ${LOG_LEVEL:-info}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  server:
    <<: *taktful
    command: [serve]
    # On loopback, for a TLS proxy on the same host.
    ports: ['127.0.0.1:3000:3000']

  worker:
    <<: *taktful
    command: [worker]
    deploy:
      replicas: ${JOB_RUNNERS:-2}

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      DATABASE_PASSWORD: ${DATABASE_PASSWORD:?set it in .env}
    configs:
      - { source: database-owner, target: /docker-entrypoint-initdb.d/owner.sql }
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      # Over TCP, because the image's first-time set-up listens on the socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=taktful]
      interval: 5s
      retries: 12

  redis:
    image: redis:8
    restart: unless-stopped
    # BullMQ needs a Redis that never evicts a key, and that keeps them across restarts.
    command: --appendonly yes --maxmemory-policy noeviction --requirepass ${REDIS_PASSWORD:?set it in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD-SHELL, 'redis-cli ping | grep -q PONG']
      interval: 5s
      retries: 12

configs:
  # The owner is no superuser. It creates the restricted role that row-level security applies to.
  database-owner:
    content: |
      \getenv password DATABASE_PASSWORD
      CREATE ROLE taktful LOGIN CREATEROLE PASSWORD :'password';
      CREATE DATABASE taktful OWNER taktful TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'und';

volumes:
  data:
  postgres:
  redis:
