"""`stackledger estimate` on large made-up files, against a bare pandas script: `python benchmarks/files.py [WORD]`.

Each is a whole process, with its bytecode cached. They take turns, and the best of each is compared. WORD chooses the
cases that have it in their title. It exits 1 if a goal is missed.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from math import inf, isclose
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).parent
ESTIMATE = [sys.executable, str(HERE.parent / "manage.py"), "estimate", "--json"]
YEAR = {"format": 1, "facility": {"name": "Made up"}, "period": {"start": "2024-07-01", "end": "2025-06-30"}}
ISO, DAY_FIRST = "%Y-%m-%d %H:%M:%S", "%d/%m/%Y %H:%M"
TURNS = 7

# Each script is given the file and the format of its times, and prints a mass in kg.
BASELINES = {
    "monitor": """
import sys, pandas as pd
log = pd.read_csv(sys.argv[1])
log["Time"] = pd.to_datetime(log["Time"], format=sys.argv[2])
print([(log["Flow"] * log[gas]).sum() / 60 / 1e6 for gas in ("NOx", "NH3")][0])
""",
    "survey": """
import sys, pandas as pd
survey = pd.read_csv(sys.argv[1])
survey["date"] = pd.to_datetime(survey["date"])
print((1.87e-6 * (survey["reading"] - survey["background"]).clip(lower=0) ** 0.873).sum())
""",
    "laboratory": """
import sys, pandas as pd
lab = pd.read_csv(sys.argv[1])
dates = pd.to_datetime(lab["Sample date"], format=sys.argv[2])
lab = lab[(lab["Location"] == "Outfall 1") & (dates >= "2024-07-01")]
counted = lab["Result"].str.lstrip("<").astype(float) / (1 + lab["Result"].str.startswith("<"))
print(counted.groupby(lab["Analyte"]).mean()["Zinc"] * 500)
""",
}
# The substance whose mass the script prints, where the script's arithmetic is the method's.
COMPARED = {"monitor": "nox", "laboratory": "zinc"}


class Case(NamedTuple):
    """A file from `made_up_files.py`, and its goal: a multiple of the script's time, or else a peak of memory."""

    title: str
    kind: str
    options: dict[str, Any]
    max_times: float = inf
    max_gigabytes: float = inf


CASES = [
    Case("monitor, a year of minutes, ISO times", "monitor", {"time_format": ISO}, max_times=1.5),
    Case("monitor, a year of minutes, day first", "monitor", {"time_format": DAY_FIRST}, max_times=1.5),
    Case("ten times the rows, every six seconds", "monitor", {"time_format": ISO, "interval_s": 6}, max_gigabytes=1),
    Case("ten times the rows, ten years", "monitor", {"time_format": DAY_FIRST, "years": 10}, max_gigabytes=1),
    Case(
        "ten times the rows, every six seconds, day first and untidy",
        "monitor",
        {"time_format": f"{DAY_FIRST}:%S", "interval_s": 6, "tidy": False},
        max_gigabytes=1,
    ),
    Case("laboratory, 200,000 results, 4,000 used", "laboratory", {"locations": 10, "years": 5}, max_times=5),
    Case("laboratory, 200,000 results, all used", "laboratory", {}, max_times=5),
    Case("survey, 500,000 readings", "survey", {"components": 125_000}, max_times=3),
    Case("survey, 5,000,000 readings", "survey", {"components": 1_250_000}, max_gigabytes=2),
]


class Cost(NamedTuple):
    wall_s: float
    cpu_s: float
    gigabytes: float
    output: str


def run(command: list[str]) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(output)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9, output)


def best(costs: tuple[Cost, ...]) -> Cost:
    return costs[0]._replace(wall_s=min(cost.wall_s for cost in costs), cpu_s=min(cost.cpu_s for cost in costs))


def write(case: Case, data: Path) -> Path:
    """Write the case's data file, and return the path of a document that reads it."""
    # The file is made by another process, as a child's peak memory is never less than its parent's.
    made = run([sys.executable, str(HERE / "made_up_files.py"), case.kind, str(data), json.dumps(case.options)])
    document = data.with_suffix(".json")
    document.write_text(json.dumps({**YEAR, "sources": [{"id": "it", "file": data.name, **json.loads(made.output)}]}))
    return document


def meets_time(case: Case, estimate: list[str], data: Path) -> bool:
    script = [sys.executable, "-c", BASELINES[case.kind], str(data), case.options.get("time_format", DAY_FIRST)]
    ours, theirs = map(best, zip(*((run(estimate), run(script)) for _ in range(TURNS)), strict=True))
    if substance := COMPARED.get(case.kind):
        (line,) = (line for line in json.loads(ours.output)["lines"] if line["substance"] == substance)
        if not isclose(line["kg"], float(theirs.output)) or len(line["months"]["own"]) != 12:
            raise SystemExit(f"{case.title}: the two totals differ, or a month is missing.")
    wall, cpu = ours.wall_s / theirs.wall_s, ours.cpu_s / theirs.cpu_s
    print(
        f"{case.title}: {wall:.2f} times pandas ({ours.wall_s:.2f} s, {theirs.wall_s:.2f} s), and {cpu:.2f} times its "
        f"CPU time ({ours.cpu_s:.2f} s, {theirs.cpu_s:.2f} s). Goal {case.max_times}."
    )
    return max(wall, cpu) <= case.max_times


def meets_memory(case: Case, estimate: list[str]) -> bool:
    cost = run(estimate)
    print(f"{case.title}: {cost.gigabytes:.2f} GB, in {cost.wall_s:.1f} s. Goal {case.max_gigabytes} GB.")
    return cost.gigabytes < case.max_gigabytes


def main(word: str = "") -> int:
    met = []
    with tempfile.TemporaryDirectory() as folder:
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = folder
        data = Path(folder) / "data.csv"
        for case in (case for case in CASES if word in case.title):
            estimate = [*ESTIMATE, str(write(case, data))]
            met.append(meets_time(case, estimate, data) if case.max_times < inf else meets_memory(case, estimate))
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
