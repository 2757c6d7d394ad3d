from pathlib import Path


def run(path: Path | None) -> int:
    raise NotImplementedError
