"""How the engine's time grows with a report's size: `python benchmarks/sources.py`. 10 is linear."""

import time
from pathlib import Path
from typing import Any

from calculations.document.reading import read_document
from calculations.engine import estimate
from factors.library import shipped_library

DEMO = read_document((Path(__file__).parents[1] / "examples" / "demo-works.yaml").read_bytes())


def document(count: int) -> dict[str, Any]:
    """The demo's sources, repeated."""
    kinds = [source for source in DEMO["sources"] if not {"cross_checks", "file", "feed_gas"} & source.keys()]
    sources = [{**kinds[n % len(kinds)], "id": f"source-{n}", "process_unit": f"Unit {n}"} for n in range(count)]
    sources = [source | {"tank": source["id"]} if "tank" in source else source for source in sources]
    return {**DEMO, "sources": sources}


def seconds(count: int) -> float:
    data, times = document(count), []
    for _ in range(3):
        start = time.process_time()
        if errors := estimate(data, shipped_library()).errors:
            raise SystemExit(errors[0])
        times.append(time.process_time() - start)
    return min(times)


if __name__ == "__main__":
    print(f"2,000 sources take {seconds(2000) / seconds(200):.1f} times as long as 200.")
