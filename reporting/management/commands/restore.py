from reporting.backups.archive import restore
from reporting.backups.command import BackupCommand


class Command(BackupCommand):
    help = "Fill a new installation from a backup, and verify every sealed version."
    work = restore
    verb, remark = "restored", "Every sealed version verifies."
