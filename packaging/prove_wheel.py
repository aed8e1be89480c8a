"""Uses an installed wheel. Usage: prove_wheel.py ORBIT [before|after], which says when its neighbours start."""

import importlib
import sys
import tempfile
from pathlib import Path


def start_neighbours(reference: Path, test: Path) -> float:
    """Show a widget with PySide6, and return the mean by NVIDIA's module."""
    widgets = importlib.import_module("PySide6.QtWidgets")
    application = widgets.QApplication([])
    assert not widgets.QLabel("text").grab().isNull()
    application.processEvents()
    return float(importlib.import_module("flip_evaluator").evaluate(str(reference), str(test), "HDR")[1])


def main(orbit: Path, neighbours: str = "") -> None:
    """Reach each plugin and each module that is loaded on demand."""
    reference, test = (orbit / side / "orbit.0001.exr" for side in ("reference", "test"))
    expected = start_neighbours(reference, test) if neighbours == "before" else 0.158911
    import flipside

    assert abs(flipside.flip_evaluator.evaluate(reference, test, "HDR")[1] - expected) < 1e-4
    if neighbours == "after":
        expected = start_neighbours(reference, test)
    assert abs(flipside.compare(flipside.read(reference), test)["flip.mean"] - expected) < 1e-4
    assert not flipside.compare(reference, test, view="ACES 1.0 SDR").hdr
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "report.html")
        metrics = "flip,mse,ssim,pixels,flicker"
        assert flipside.compare_folders(reference.parent, test.parent, html=page, metrics=metrics).passed
        assert "orbit.0004" in page.read_text()


if __name__ == "__main__":
    main(Path(sys.argv[1]), *sys.argv[2:])
