import re
import subprocess
from urllib.request import urlopen

from tests.server import MANAGE, environment, serving


def test_without_demo_there_is_no_data_and_it_says_how_to_begin(tmp_path):
    with serving(tmp_path) as server:
        assert urlopen(f"{server.url}/healthz").status == 200
        assert urlopen(f"{server.url}/").url.startswith(f"{server.url}/accounts/login/")
        assert b"--accent" in urlopen(f"{server.url}/static/stackledger/app.css").read()
        assert b"Make the first account" in urlopen(re.search(r"http\S+/join/\S+", server.log.read_text())[0]).read()

    env = {**environment(tmp_path), "DJANGO_SUPERUSER_PASSWORD": "a real password"}
    subprocess.run(
        [*MANAGE, "createsuperuser", "--no-input", "--username", "admin", "--email", "a@example.com"],
        env=env,
        check=True,
    )
    refused = subprocess.run(
        [*MANAGE, "serve", "--demo", "--port", "0"], env=env, capture_output=True, text=True, timeout=60
    )
    assert "real accounts" in refused.stderr


def test_demo_passwords_are_random(tmp_path):
    with serving(tmp_path, "--demo", password=None) as server:
        urlopen(f"{server.url}/healthz")
        sign_ins = dict(re.findall(r"^  (\S+) +(\S+) ", server.log.read_text(), re.MULTILINE))
    assert list(sign_ins) == ["officer", "certifier", "regulator", "admin", "other-officer", "other-certifier"]
    assert len(set(sign_ins.values())) == 6


def test_estimate_needs_no_database_and_writes_nothing(tmp_path):
    demo = MANAGE[1].replace("manage.py", "examples/demo-works.yaml")
    done = subprocess.run(
        [*MANAGE, "estimate", demo], env=environment(tmp_path), cwd=tmp_path, capture_output=True, text=True
    )
    assert "Totals" in done.stdout
    assert list(tmp_path.iterdir()) == []
