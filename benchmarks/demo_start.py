"""The demo's first start, against an earlier commit's: `python -m benchmarks.demo_start COMMIT`.

Each start has an empty data folder. The two take turns, so that a busy machine slows both alike.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from tests.server import environment

ROOT = Path(__file__).parents[1]
STARTS, MAX_RATIO = 3, 1.5


def seconds_to_start(code: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "manage.py", "serve", "--demo", "--port", "0"]
        env = {**environment(Path(folder)), "PYTHONPATH": str(code)}
        start = time.perf_counter()
        with subprocess.Popen(command, cwd=code, env=env, stdout=subprocess.PIPE, text=True) as server:
            is_up = any("Stackledger is at" in line for line in server.stdout or ())
            seconds = time.perf_counter() - start
            server.terminate()
    if not is_up:
        raise SystemExit(f"The demo in {code} did not start.")
    return seconds


def main(commit: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, capture_output=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        pairs = [(seconds_to_start(Path(folder)), seconds_to_start(ROOT)) for _ in range(STARTS)]
    before, now = (median(times) for times in zip(*pairs, strict=True))
    print(f"{commit}: {before:.1f} s. Today: {now:.1f} s, which is {now / before:.2f} times. The goal is {MAX_RATIO}.")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(sys.argv[1])
