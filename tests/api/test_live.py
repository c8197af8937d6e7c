"""The API over HTTP, on a server that the test starts, with a real worker."""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

import pytest

from tests.server import DEMO_PASSWORD, MANAGE, serving

ROOT = Path(__file__).parents[2]
BIN = Path(sys.executable).parent


@pytest.fixture(scope="module")
def server(demo_copy):
    with serving(demo_copy(), STACKLEDGER_API_RATE="100000/minute") as running:
        running.env["PATH"] = f"{BIN}{os.pathsep}{os.environ['PATH']}"
        yield running
        assert "Traceback" not in running.log.read_text()


def token(server, account):
    return subprocess.run(
        [*MANAGE, "token", account], env=server.env, capture_output=True, text=True, check=True
    ).stdout.strip()


def call(server, secret, path, body=None, method=None, **headers):
    headers = {"Authorization": f"Bearer {secret}", "Content-Type": "application/json", **headers}
    data = None if body is None else json.dumps(body).encode()
    try:
        with urlopen(Request(f"{server.url}/api/v1/{path}", data, headers, method=method)) as reply:
            return reply.status, json.load(reply)
    except HTTPError as error:
        return error.code, json.load(error)


def test_the_example_client(server, tmp_path):
    env = {**server.env, "STACKLEDGER_TOKEN": token(server, "certifier"), "STACKLEDGER_PASSWORD": DEMO_PASSWORD}
    command = [sys.executable, ROOT / "examples" / "client.py", server.url, tmp_path / "bundle.zip"]
    done = subprocess.run(command, env=env, capture_output=True, text=True, timeout=120)
    assert done.returncode == 0, done.stderr
    assert "ammonia to air-point: 82,125 kg" in done.stdout
    assert "The bundle verifies" in done.stdout


def test_the_curl_walkthrough_in_the_docs(server, tmp_path):
    script = "\n".join(re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / "api.md").read_text(), re.DOTALL))
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    done = subprocess.run(
        ["bash", "-euo", "pipefail", "-c", script.replace("http://127.0.0.1:8000", server.url)],
        env={**server.env, "STACKLEDGER_DEMO_PASSWORD": DEMO_PASSWORD},
        cwd=tmp_path,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert "82125" in done.stdout
    assert "The bundle verifies" in done.stdout


def test_requests_at_the_same_moment_make_one_record_and_one_submission(server):
    secret = token(server, "certifier")

    def together(*arguments, **headers):
        with ThreadPoolExecutor(4) as pool:
            return list(pool.map(lambda _: call(server, secret, *arguments, **headers), range(4)))

    made = together(
        "facilities/", {"name": "Raced", "jurisdiction": "SA", "first_year": 2024}, **{"Idempotency-Key": "1"}
    )
    assert made == [(201, made[0][1])] * 4
    report = f"reports/{call(server, secret, 'reports/?facility=' + made[0][1]['id'])[1]['results'][0]['id']}/"
    assert any(call(server, secret, f"{report}results/")[1]["status"] == "done" for _ in range(500))
    submitted = together(f"{report}submit/", {"confirmed": True, "password": DEMO_PASSWORD})
    assert sorted(status for status, _ in submitted) == [200, 409, 409, 409]
    assert call(server, secret, f"{report}versions/")[1]["count"] == 1


@pytest.mark.parametrize("account", ["certifier", "regulator"])
def test_schemathesis_finds_no_server_error_and_no_reply_outside_the_schema(server, tmp_path, account):
    """FUZZ_EXAMPLES and FUZZ_SEED make a longer or another pass."""
    secret = token(server, account)
    # Random ids reach nothing but 404, so the demo's reports fill the paths that name one.
    report = call(server, secret, "reports/?period_end=2026-06-30&order=attention")[1]["results"][0]["id"]
    draft = call(server, secret, "reports/?status=draft&period_end=2027-06-30")[1]["results"]
    acted_on = draft[0]["id"] if draft else report
    (tmp_path / "schemathesis.toml").write_text(
        f'[parameters]\n"path.number" = 1\n"path.report_id" = "{report}"\n'
        f'[[operations]]\ninclude-path-regex = "^/api/v1/reports/.id./."\nparameters = {{"path.id" = "{acted_on}"}}\n'
    )
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    options = {
        "--checks": checks,
        "--header": f"Authorization: Bearer {secret}",
        "--phases": os.environ.get("FUZZ_PHASES", "fuzzing"),
        "--max-examples": os.environ.get("FUZZ_EXAMPLES", "2"),
        "--seed": os.environ.get("FUZZ_SEED", "1"),
        "--generation-database": "none",
        "--suppress-health-check": "all",
    }
    command = [
        BIN / "schemathesis",
        "run",
        f"{server.url}/api/v1/schema/",
        *(word for pair in options.items() for word in pair),
    ]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=1500)
    print(done.stdout[-12_000:])
    assert done.returncode == 0, done.stderr
