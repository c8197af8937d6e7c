"""The Celery application: `celery -A config.celery worker`."""

import os
from typing import Any

from celery import Celery, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

app = Celery("stackledger")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.set_default()  # so that every thread queues on this application


@signals.setup_logging.connect
def _keep_logging(**kwargs: Any) -> None:
    """With a receiver here, Celery leaves the settings' logging as it is."""
