from celery import shared_task
from django.utils import timezone

from reporting.services import calculation, deadlines, uploads


@shared_task
def recalculate_drafts(operations: list[str]) -> None:
    calculation.recalculate_users_of(operations)


@shared_task
def send_due_reminders() -> None:
    deadlines.send_reminders(timezone.localdate())


@shared_task
def forget_unused_parsing() -> None:
    uploads.forget_unused_parsing()
