"""A house's report, from the start of the command to the PDF, against `calc` of the same file."""

import subprocess
import sys
import tempfile
from statistics import median
from time import perf_counter

from thermogui.library.projects import examples


def seconds(*words):
    times = []
    for _ in range(3):
        start = perf_counter()
        subprocess.run([sys.executable, "-m", "thermogui", *words], check=True, capture_output=True)
        times.append(perf_counter() - start)
    return median(times)


def main():
    house = next(path for path in examples() if path.stem == "timber-house")
    with tempfile.TemporaryDirectory() as folder:
        report, calc = seconds("report", house, "-o", f"{folder}/report.pdf"), seconds("calc", house)
    print(f"Report of the timber house: {report:.2f} s (aim: 2 s), {report / calc:.1f} times calc's {calc:.2f} s")


if __name__ == "__main__":
    main()
