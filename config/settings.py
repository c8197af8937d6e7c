"""Settings, from the environment. With none set, everything lives in one data folder. See docs/operations.md."""

import os
import secrets
from datetime import timedelta
from pathlib import Path
from urllib.parse import urlsplit

import django_stubs_ext
import environ

django_stubs_ext.monkeypatch()
env = environ.Env()

_PACKAGE_DIR = Path(__file__).resolve().parent
# Templates, styles and examples sit beside the packages in a checkout, and inside this one in a wheel.
ASSETS_DIR = _PACKAGE_DIR if (_PACKAGE_DIR / "templates").is_dir() else _PACKAGE_DIR.parent
DATA_DIR = Path(env.str("STACKLEDGER_DATA_DIR", "data")).resolve()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)


def _stored_secret_key() -> str:
    path = DATA_DIR / "secret-key"
    if not path.exists():
        fresh = path.with_suffix(f".{os.getpid()}")
        fresh.touch(mode=0o600)
        fresh.write_text(secrets.token_urlsafe(50))
        fresh.replace(path)
    return path.read_text()


SECRET_KEY = env.str("STACKLEDGER_SECRET_KEY", "") or _stored_secret_key()
DEBUG = env.bool("STACKLEDGER_DEBUG", False)
# The address that people use, and that emails link to.
SITE_URL = env.str("STACKLEDGER_URL", "http://127.0.0.1:8000").rstrip("/")
# Loopback is always among them, for health checks.
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", urlsplit(SITE_URL).hostname or "localhost"]
ALLOWED_HOSTS += env.list("STACKLEDGER_ALLOWED_HOSTS", default=[])
CSRF_TRUSTED_ORIGINS = [SITE_URL]
SILENCED_SYSTEM_CHECKS: list[str] = []
if SITE_URL.startswith("https:"):
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_REDIRECT_EXEMPT = ["^healthz$", "^readyz$"]
    SECURE_HSTS_SECONDS = 365 * 86_400
    SILENCED_SYSTEM_CHECKS.append("security.W021")  # the browsers' preload list is for a domain's owner to choose
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        **{name: ["'self'"] for name in ("default-src", "form-action")},
        **{name: ["'none'"] for name in ("base-uri", "object-src", "frame-ancestors")},
        "img-src": ["'self'", "data:"],
    }
}

INSTALLED_APPS = [
    "reporting",
    "calculations",
    "factors",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_otp",
    "django_otp.plugins.otp_totp",
    "bootstrap",
    "django_htmx",
    "rest_framework",
    "django_filters",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "reporting.middleware.refuse_large_uploads",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_otp.middleware.OTPMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "reporting.middleware.SignInRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "reporting.middleware.explain_wrong_method",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "config.urls"
_TEMPLATE_LOADERS = ["config.template_loader.Loader", "django.template.loaders.app_directories.Loader"]
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "OPTIONS": {
            "loaders": [("django.template.loaders.cached.Loader", _TEMPLATE_LOADERS)],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["reporting.templatetags.ledger"],
        },
    }
]

if env.str("DATABASE_URL", ""):
    DATABASES = {"default": {**env.db_url("DATABASE_URL"), "CONN_MAX_AGE": 60, "CONN_HEALTH_CHECKS": True}}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "stackledger.sqlite3"}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # Immediate transactions stand in for the row locks that SQLite lacks.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL",
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "reporting.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
# By account, since behind a proxy or an office's gateway many people share one address.
AXES_LOCKOUT_PARAMETERS = ["username"]
SILENCED_SYSTEM_CHECKS.append("axes.W006")  # it asks for a lockout by address
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = AXES_VERBOSE = False
AXES_LOCKOUT_TEMPLATE = "registration/locked.html"
PASSWORD_RESET_TIMEOUT = 3600
REQUIRE_CODES = env.bool("STACKLEDGER_REQUIRE_CODES", False)
OTP_TOTP_ISSUER = "Stackledger"
OTP_ADMIN_HIDE_SENSITIVE_DATA = True
LOGIN_URL = LOGOUT_REDIRECT_URL = "login"
LOGIN_REDIRECT_URL = "home"

LANGUAGE_CODE = "en-au"
TIME_ZONE = env.str("STACKLEDGER_TIME_ZONE", "Australia/Sydney")

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
WHITENOISE_USE_FINDERS = True  # so that no install needs a collectstatic step
MEDIA_ROOT = DATA_DIR / "uploads"
if _bucket := env.str("STACKLEDGER_S3_BUCKET", ""):
    _options = {"bucket_name": _bucket, "endpoint_url": env.str("STACKLEDGER_S3_ENDPOINT", "") or None}
    STORAGES = {
        "default": {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": {**_options, "max_memory_size": 2**24}},
        "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
    }
DATA_UPLOAD_MAX_MEMORY_SIZE = 20 * 1024 * 1024
DATA_UPLOAD_MAX_NUMBER_FIELDS = 50_000  # a leak survey typed as rows has about ten fields a reading

globals().update(env.email_url("STACKLEDGER_EMAIL_URL", default="consolemail://"))
DEFAULT_FROM_EMAIL = env.str("STACKLEDGER_EMAIL_FROM", "stackledger@localhost")

# Requests for each account, counted by each web process.
API_RATE = env.str("STACKLEDGER_API_RATE", "1200/minute")
REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["reporting.api.requests.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_THROTTLE_CLASSES": ["reporting.api.requests.Throttle"],
    "DEFAULT_PARSER_CLASSES": ["reporting.api.requests.JsonParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "reporting.api.requests.AlwaysJson",
    "DEFAULT_PAGINATION_CLASS": "reporting.api.requests.Pages",
    "DEFAULT_FILTER_BACKENDS": ["reporting.api.filters.Backend"],
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "reporting.api.schema.Operations",
    "EXCEPTION_HANDLER": "reporting.api.errors.handle",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Stackledger API",
    "DESCRIPTION": "Facility emission reporting. Create a token under API tokens, and send it as a Bearer token.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None, "docExpansion": "none", "deepLinking": False},
    "ENUM_NAME_OVERRIDES": {
        "ReportStatusEnum": "reporting.models.Report.Status",
        "SiteFactorStatusEnum": "reporting.models.SiteFactor.Status",
        "CalculationStatusEnum": "calculations.models.Run.Status",
        "FactorImportStatusEnum": "reporting.models.FactorImportJob.Status",
        "FactorStatusEnum": "factors.library.STATUS_CHOICES",
        "HistoryDestinationEnum": ["air", "air-point", "air-fugitive", "water", "land"],
        "BasisEnum": [("dry", "Dry"), ("wet", "Wet")],
    },
    "POSTPROCESSING_HOOKS": ["drf_spectacular.hooks.postprocess_schema_enums", "reporting.api.schema.add_engine_types"],
}

REDIS_URL = env.str("REDIS_URL", "")
CELERY_BROKER_URL = REDIS_URL or "memory://localhost/"
# The database says what is still to do, so Redis need not remember unacknowledged messages. With that on, kombu 5.7
# crashes a worker that holds one when Redis goes away.
CELERY_BROKER_TRANSPORT_OPTIONS = (
    {"max_retries": 1, "socket_connect_timeout": 2, "socket_timeout": 5, "ack_emulation": False}
    if REDIS_URL
    else {"polling_interval": 0.05}
)
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True  # the run's row holds the result
CELERY_TASK_PUBLISH_RETRY = False  # a save must not wait for the broker: stale rows are queued again
CELERY_WORKER_PREFETCH_MULTIPLIER = 1  # so that a long job holds few others back
CELERY_BEAT_SCHEDULE = {
    "requeue-stale-runs": {"task": "calculations.tasks.requeue_stale_runs", "schedule": 15},
    "resume-recalculation": {"task": "reporting.tasks.resume_recalculation", "schedule": 15},
    "requeue-stale-factor-imports": {"task": "reporting.tasks.requeue_stale_factor_imports", "schedule": 15},
    "recheck-versions": {"task": "reporting.tasks.recheck_versions", "schedule": 30},
    "send-due-reminders": {"task": "reporting.tasks.send_due_reminders", "schedule": 3600},
    "forget-unused-parsing": {"task": "reporting.tasks.forget_unused_parsing", "schedule": 86_400},
}
# How many drafts are recalculated at once after a factor changes. An officer's job waits for no more than these.
RECALCULATION_JOBS = env.int("STACKLEDGER_RECALCULATION_JOBS", 4)

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"},
        "json": {
            "()": "pythonjsonlogger.json.JsonFormatter",
            "fmt": "%(levelname)s %(name)s %(message)s",
            "timestamp": True,
        },
    },
    "handlers": {
        "console": {"class": "logging.StreamHandler", "formatter": env.str("STACKLEDGER_LOG_FORMAT", "plain")}
    },
    "root": {"handlers": ["console"], "level": env.str("STACKLEDGER_LOG_LEVEL", "WARNING")},
    "loggers": {"waitress.queue": {"level": "ERROR"}},
}
