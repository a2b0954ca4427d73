# Put POSTGRES_PASSWORD, BONDLINE_SECRET_KEY and BONDLINE_ALLOWED_HOSTS in .env beside this file. See docs/deployment.md.
x-bondline: &bondline
  build: .
  restart: unless-stopped
  env_file: .env
  environment:
    DATABASE_URL: postgres://bondline:${POSTGRES_PASSWORD:?set it in .env}@postgres/bondline
    REDIS_URL: redis://redis:6379/0
    BONDLINE_SECRET_KEY: ${BONDLINE_SECRET_KEY:?set it in .env}
    BONDLINE_ALLOWED_HOSTS: ${BONDLINE_ALLOWED_HOSTS:?set it in .env},127.0.0.1
  volumes:
    - files:/data
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

x-check: &check
  interval: 30s
  timeout: 20s
  retries: 3
  start_period: 60s

services:
  migrate:
    <<: *bondline
    command: [bondline, migrate]
    restart: "no"
    depends_on:
      postgres: { condition: service_healthy }

  web:
    <<: *bondline
    command: [bondline, web, --host, 0.0.0.0, --port, "8000"]
    ports:
      - "127.0.0.1:8000:8000"
    healthcheck:
      <<: *check
      test: [CMD, python, -c, "import urllib.request as web; web.urlopen('http://127.0.0.1:8000/ready/')"]

  worker:
    <<: *bondline
    command: [bondline, worker, --queues, quick]
    stop_grace_period: 5m # Docker would kill a running job after 10 s, and cost it an attempt.
    healthcheck: &servers-answer
      <<: *check
      test: [CMD, bondline, health]

  slow-worker:
    <<: *bondline
    command: [bondline, worker, --queues, slow]
    stop_grace_period: 5m
    healthcheck: *servers-answer

  beat:
    <<: *bondline
    command: [bondline, beat]
    healthcheck: *servers-answer

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: bondline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      <<: *check
      interval: 5s
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, bondline]

  redis:
    image: redis:7
    restart: unless-stopped
    # Nothing is kept: the job table is the truth, and the sweep sends lost jobs again.
    command: [redis-server, --save, "", --appendonly, "no"]
    healthcheck:
      <<: *check
      interval: 5s
      test: [CMD, redis-cli, ping]

volumes:
  database:
  files:
