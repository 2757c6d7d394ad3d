"""100,000 four-layer walls in one call, against honeybee-energy wall by wall.

honeybee-energy is AGPL, so it is installed into a temporary environment and runs in its own process.
Give the Python of an environment that has it already to skip the install.
"""

import json
import subprocess
import sys
import tempfile
import timeit
import venv
from pathlib import Path

import numpy as np

import thermogui

WALLS, BASELINE_WALLS = 100_000, 2_000
BASELINE = """
import json, sys, time
from honeybee_energy.construction.opaque import OpaqueConstruction
from honeybee_energy.material.opaque import EnergyMaterial

walls = json.load(sys.stdin)
def build(wall):
    layers = [EnergyMaterial(f"m{i}", depth, conductivity, 1000, 1000) for i, (conductivity, depth) in enumerate(wall)]
    return OpaqueConstruction("wall", layers)
times = []
for _ in range(3):
    start = time.process_time()
    results = [(built.u_factor, built.r_value) for built in map(build, walls)]
    times.append(time.process_time() - start)
json.dump({"seconds": min(times) / len(walls), "r_layers": [r for _, r in results]}, sys.stdout)
"""


def install(folder: Path) -> str:
    venv.create(folder, with_pip=True)
    python = str(folder / ("Scripts" if sys.platform == "win32" else "bin") / "python")
    subprocess.run([python, "-m", "pip", "install", "--quiet", "honeybee-energy"], check=True)
    return python


def main() -> None:
    random = np.random.default_rng(1)
    conductivities, depths = random.uniform(0.03, 2, (4, WALLS)), random.uniform(0.01, 0.3, (4, WALLS))
    layers = list(zip(conductivities, depths, strict=True))
    u = thermogui.wall_u(layers)
    ours = min(timeit.repeat(lambda: thermogui.wall_u(layers), number=1, repeat=7)) / WALLS
    sample = json.dumps(np.stack([conductivities.T, depths.T], axis=-1)[:BASELINE_WALLS].tolist())
    with tempfile.TemporaryDirectory() as folder:
        python = sys.argv[1] if len(sys.argv) > 1 else install(Path(folder))
        run = subprocess.run([python, "-c", BASELINE], input=sample, stdout=subprocess.PIPE, text=True, check=True)
    baseline = json.loads(run.stdout)
    # The two take different films, so only the layers compare.
    difference = np.abs(1 / u[:BASELINE_WALLS] - 0.17 - baseline["r_layers"]).max()
    print(f"thermogui        {ours * 1e6:8.3f} µs a wall, over {WALLS} walls")
    print(f"honeybee-energy  {baseline['seconds'] * 1e6:8.3f} µs a wall, over {BASELINE_WALLS} walls")
    print(f"{baseline['seconds'] / ours:.0f} times faster (aim: 100); layers agree within {difference:.0e} m²·K/W")


if __name__ == "__main__":
    main()
