# Needs STACKLEDGER_SECRET_KEY and POSTGRES_PASSWORD, in the environment or in .env. See docs/operations.md.
x-app: &app
  build: .
  restart: unless-stopped
  environment:
    DATABASE_URL: postgres://stackledger:${POSTGRES_PASSWORD:?set it to letters and digits}@database/stackledger
    REDIS_URL: redis://broker:6379/0
    STACKLEDGER_SECRET_KEY: ${STACKLEDGER_SECRET_KEY:?set it to 50 random characters}
    STACKLEDGER_URL: ${STACKLEDGER_URL:-http://localhost:8000}
    STACKLEDGER_LOG_FORMAT: json
  # Any other setting in .env reaches the application too.
  env_file: [{path: .env, required: false}]
  volumes: [data:/data]
  depends_on:
    migrate: {condition: service_completed_successfully}

services:
  migrate:
    <<: *app
    command: stackledger migrate --no-input
    restart: "no"
    depends_on:
      database: {condition: service_healthy}
      broker: {condition: service_healthy}
  web:
    <<: *app
    command: gunicorn config.wsgi --config python:config.gunicorn --bind 0.0.0.0:8000
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/readyz')"]
      interval: 15s
      start_period: 30s
  worker:
    <<: *app
    command: celery -A config.celery worker --concurrency ${WORKER_CONCURRENCY:-2} --without-mingle --without-gossip
    healthcheck:
      test: [CMD-SHELL, "celery -A config.celery inspect ping --destination celery@$$HOSTNAME --timeout 10"]
      interval: 60s
      timeout: 30s
  scheduler:
    <<: *app
    command: celery -A config.celery beat --schedule /tmp/schedule
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: stackledger
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to letters and digits}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, stackledger]
      interval: 5s
      retries: 20
  broker:
    image: redis:7
    command: redis-server --save ""  # the database, not the queue, says what is still to do
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  database:
