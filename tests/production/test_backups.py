import json
import stat
import subprocess
import sys
import zipfile
from urllib.request import Request, urlopen

import pytest

from tests.server import MANAGE, environment, serving
from tests.stack import Remote, Stack, free_port, until


def manage(env, *arguments):
    return subprocess.run([*MANAGE, *map(str, arguments)], env=env, capture_output=True, text=True)


def contents(backup):
    """A backup's files and rows, in no order. Rechecks are left out, since a restore makes them."""
    with zipfile.ZipFile(backup) as archive:
        return {
            name: sorted(json.dumps(json.loads(line), sort_keys=True) for line in archive.open(name))
            if name.startswith("tables/")
            else archive.read(name)
            for name in archive.namelist()
            if name != "tables/reporting_recheck.jsonl"
        }


@pytest.fixture(scope="module")
def demo(demo_copy):
    folder = demo_copy()
    with serving(folder) as server:
        server.token = manage(server.env, "token", "certifier").stdout.strip()
        server.backup = folder / "backup.zip"
        assert manage(server.env, "backup", server.backup).returncode == 0
    return server


def test_from_sqlite_and_a_folder_to_postgresql_and_s3(demo, tmp_path):
    port = free_port()
    s3 = {
        "STACKLEDGER_S3_BUCKET": "uploads",
        "STACKLEDGER_S3_ENDPOINT": f"http://127.0.0.1:{port}",
        **dict.fromkeys(["AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"], "made-up"),
        "AWS_EC2_METADATA_DISABLED": "true",
    }
    with Stack(durable=False, **s3) as stack:
        stack.spawn("s3", [sys.executable, "-m", "moto.server", "--host", "127.0.0.1", "--port", str(port)])
        stack.start("database", "broker")
        until(lambda: urlopen(Request(f"{s3['STACKLEDGER_S3_ENDPOINT']}/uploads", method="PUT")))
        assert "Every sealed version verifies" in stack.manage("restore", demo.backup)
        stack.manage("backup", tmp_path / "again.zip")
        assert contents(tmp_path / "again.zip") == contents(demo.backup)
        assert not (stack.folder / "data" / "uploads").exists()

        stack.start("worker", "web")
        api = Remote(stack.url, demo.token)
        draft = api.ok("GET", "reports/?status=draft")["results"][0]
        api.ok("PUT", f"reports/{draft['id']}/months/2026-12/", {"urea": "22000 t"})
        assert any(line["source"] == "absorber-vent" for line in api.result(f"reports/{draft['id']}/")["lines"])


def test_nothing_is_overwritten(demo):
    assert "never overwrites" in manage(demo.env, "restore", demo.backup).stderr
    assert "exists" in manage(demo.env, "backup", demo.backup).stderr
    assert stat.S_IMODE(demo.backup.stat().st_mode) == 0o600


def test_a_damaged_backup_is_refused_and_a_lost_file_is_named(demo, tmp_path):
    env, cut, lacking = environment(tmp_path), tmp_path / "cut.zip", tmp_path / "lacking.zip"
    cut.write_bytes(demo.backup.read_bytes()[:-500])
    assert "not a whole Stackledger backup" in manage(env, "restore", cut).stderr
    with zipfile.ZipFile(demo.backup) as whole, zipfile.ZipFile(lacking, "w") as part:
        for name in (name for name in whole.namelist() if not name.startswith("files/")):
            part.writestr(name, whole.read(name))
    assert "file is missing" in manage(env, "restore", lacking).stderr
    assert "missing from storage" in manage(env, "backup", tmp_path / "new.zip").stderr
