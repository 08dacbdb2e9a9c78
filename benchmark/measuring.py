"""What the benchmarks measure of one command."""

import re
import subprocess
import time
from pathlib import Path


def measure(command: list[str], folder: Path, environment: dict[str, str] | None) -> tuple[float, float]:
    """Wall time, and the peak memory of the process itself rather than of its children."""
    start = time.monotonic()
    peak_kb = 0
    with open(folder / "console.txt", "w") as console:
        child = subprocess.Popen(command, cwd=folder, env=environment, stdin=subprocess.DEVNULL,
                                 stdout=console, stderr=console)
    while child.poll() is None:
        peak = re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{child.pid}/status").read_text())
        peak_kb = int(peak[1]) if peak else peak_kb
        time.sleep(0.01)
    return time.monotonic() - start, peak_kb / 1024
