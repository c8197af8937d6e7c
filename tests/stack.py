"""The production stack as plain processes on loopback, with the commands and variables of docker-compose.yml.

`python -m tests.stack COMMAND...` runs a command with TEST_DATABASE_URL set to a PostgreSQL server of its own.
"""

import json
import os
import re
import shlex
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, suppress
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

import psycopg2
import yaml

from tests.server import MANAGE, environment

ROOT = Path(__file__).parents[1]
SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
POSTGRES = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=shutil.which("initdb"))
AVAILABLE = bool(POSTGRES and shutil.which("redis-server"))
PASSWORD = "a test password"
# Below those that the system hands out, which any connection could take before a server binds it or while it restarts.
# Each process starts at a place of its own, and gives no port twice.
_PORTS = iter(range(10_000 + os.getpid() % 400 * 50, 32_768))


def free_port():
    for port in _PORTS:
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return port
    raise OSError("No port is free.")


def until(condition, seconds=90, pause=0.1):
    deadline = time.monotonic() + seconds
    while True:
        with suppress(OSError, psycopg2.OperationalError):
            if found := condition():
                return found
        assert time.monotonic() < deadline, "It did not happen."
        time.sleep(pause)


class Stack:
    def __init__(self, *, durable=True, **settings):
        self.folder, self.running, self.durable = Path(tempfile.mkdtemp(prefix="stackledger-")), {}, durable
        self.ports = {name: free_port() for name in ("database", "broker", "web")}
        self.url = f"http://127.0.0.1:{self.ports['web']}"
        self.chosen = {
            "POSTGRES_PASSWORD": "test",
            "STACKLEDGER_SECRET_KEY": os.urandom(32).hex(),
            "STACKLEDGER_URL": self.url,
            **settings,
        }
        given = {name: self.local(value) for name, value in SERVICES["web"]["environment"].items()}
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        self.env = {**environment(self.folder, PASSWORD), "PATH": path, **given, **settings}

    def local(self, text):
        """Compose's text with its variables filled in, and its hosts and paths made this machine's."""
        text = re.sub(r"\$\{(\w+):[-?]([^}]*)\}", lambda found: self.chosen.get(found[1], found[2]), text)
        for name, place in (("database", "@database"), ("broker", "//broker:6379"), ("web", " 0.0.0.0:8000")):
            text = text.replace(place, f"{re.match('[@/ ]+', place)[0]}127.0.0.1:{self.ports[name]}")
        return text.replace("/tmp/schedule", str(self.folder / "schedule"))

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for name in list(self.running)[::-1]:
            self.stop(name)
        if exception[0]:
            for log in self.folder.glob("*.log"):
                print(log.name, log.read_text()[-3000:], file=sys.stderr)
        shutil.rmtree(self.folder, ignore_errors=True)

    def spawn(self, name, command, **options):
        with (self.folder / f"{name}.log").open("a") as log:
            self.running[name] = subprocess.Popen(
                command, env=self.env, cwd=self.folder, stdout=log, stderr=log, start_new_session=True, **options
            )

    def stop(self, name):
        """With no warning, as in a crash."""
        process = self.running.pop(name)
        if name == "database":
            process.send_signal(signal.SIGQUIT)  # it must take its own processes down
        else:
            with suppress(ProcessLookupError):  # one that died by itself must not keep the others running
                os.killpg(process.pid, signal.SIGKILL)
        process.wait(30)

    def start(self, *names):
        """`worker-2` is a second worker."""
        for name in names:
            if name == "database":
                self._start_database()
            elif name == "broker":
                port = self.ports[name]
                self.spawn(name, [*shlex.split(SERVICES[name]["command"]), "--bind", "127.0.0.1", "--port", str(port)])
                until(lambda port=port: socket.create_connection(("127.0.0.1", port)).close() or True)
            elif name == "migrate":
                subprocess.run(shlex.split(SERVICES[name]["command"]), env=self.env, check=True, capture_output=True)
            else:
                self.spawn(name, shlex.split(self.local(SERVICES[name.partition("-")[0]]["command"])))
        if "web" in names:
            until(lambda: self.ready() == 200)

    def _start_database(self):
        data, programs = self.folder / "database", Path(POSTGRES).parent
        owner = {"user": "postgres"} if os.geteuid() == 0 else {}  # it refuses to run as root
        if new := not data.exists():
            data.mkdir()
            if owner:
                self.folder.chmod(0o711)
                shutil.chown(data, "postgres")
            command = [POSTGRES, data, "--username=stackledger", "--auth=trust", "--encoding=UTF8", "--no-sync"]
            subprocess.run(command, cwd=self.folder, check=True, capture_output=True, **owner)
        options = ["-h", "127.0.0.1", "-p", str(self.ports["database"]), "-k", "", *([] if self.durable else ["-F"])]
        self.spawn("database", [programs / "postgres", "-D", data, *options], **owner)
        until(lambda: self.sql("SELECT 1", database="postgres"))
        if new:
            self.sql("CREATE DATABASE stackledger", database="postgres")

    def sql(self, statement, *values, database="stackledger"):
        with closing(psycopg2.connect(self.env["DATABASE_URL"], dbname=database)) as connection:
            connection.autocommit = True
            (cursor := connection.cursor()).execute(statement, values or None)
            return cursor.fetchall() if cursor.description else None

    def manage(self, *arguments):
        done = subprocess.run([*MANAGE, *arguments], env=self.env, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def python(self, code):
        return self.manage("shell", "--verbosity", "0", "--command", code).strip()

    def ready(self):
        return Remote(self.url, "").call("GET", "/readyz")[0]


class Remote:
    """The API of a running server."""

    def __init__(self, url, token):
        self.url, self.token = url, token

    def call(self, method, path, body=None, **headers):
        headers |= {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        url = self.url + (path if path.startswith("/") else f"/api/v1/{path}")
        try:
            reply = urlopen(Request(url, body and json.dumps(body).encode(), headers, method=method), timeout=120)
        except HTTPError as error:
            reply = error
        with reply:
            return reply.status, json.load(reply) if "json" in reply.headers.get_content_type() else reply.read()

    def ok(self, method, path, body=None):
        status, answer = self.call(method, path, body)
        assert status < 300, answer
        return answer

    def new_report(self, name):
        facility = self.ok("POST", "facilities/", {"name": name, "jurisdiction": "QLD"})
        period = {"period_start": "2024-07-01", "period_end": "2025-06-30"}
        return f"reports/{self.ok('POST', 'reports/', {'facility': facility['id'], **period})['id']}/"

    def result(self, report):
        def finished():
            return self.ok("GET", f"{report}results/").get("result")

        return until(finished, pause=0.2)

    def explain(self, report):
        for finding in self.ok("GET", f"{report}findings/")["results"]:
            if finding["level"] == "warning":
                self.ok("PATCH", f"{report}findings/{finding['id']}/", {"explanation": "Made up."})

    def submit(self, report):
        return self.call("POST", f"{report}submit/", {"confirmed": True, "password": PASSWORD})[0]


def vent(tonnes, name="Vent"):
    """A source that emits 9.23 kg of ammonia a tonne (the NPI urea manual, Table 4)."""
    inputs = {"factors": "npi-urea/solution", "activity": f"{tonnes} t", "substances": ["ammonia"]}
    return {"name": name, "method": "emission-factor", "destination": "air-point", "inputs": inputs}


if __name__ == "__main__":
    with Stack(durable=False) as stack:
        stack.start("database")
        status = subprocess.call(sys.argv[1:], env={**os.environ, "TEST_DATABASE_URL": stack.env["DATABASE_URL"]})
    sys.exit(status)
