import base64
import gzip
import io
import tracemalloc
import zipfile

import pytest
from openpyxl import Workbook
from PIL import Image

import thermogui
from thermogui.exchange.building_models.reading import read_models
from thermogui.exchange.dxf.reading import read_dxf
from thermogui.exchange.optics import read_pane
from thermogui.exchange.sheets.layout import read_grids
from thermogui.library.epw import read_epw
from thermogui.library.practice import keep_practice, kept_practice
from thermogui.model.report import Practice
from thermogui.model.storage import limits as file_limits
from thermogui.physics.glazing.spectra import packed
from thermogui.report.logo import logo_svg

READERS = {"thermo": thermogui.load, "csv": read_grids, "xlsx": read_grids, "epw": read_epw}
READERS |= {"dxf": read_dxf, "dat": read_pane, "idf": lambda path: read_models([path])}
START = b"format = 1\n"
FACADE = START + b'[facades.a]\nassembly = "a"\n[facades.a.parts]\n'


def workbook(part, before, filling):
    Workbook().save(sound := io.BytesIO())
    with zipfile.ZipFile(sound) as source, zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name in source.namelist():
            content = source.read(name)
            archive.writestr(name, content.replace(before, filling + before) if part in name else content)
    return file.getvalue()


def worksheet(filling):
    return workbook("sheet1", b"</sheetData>", filling)


def section(*blocks):
    """Each block is an outline and its holes."""
    rows = (f"{{ conductivity = 1, outline = {outline}, holes = {holes} }}" for outline, *holes in blocks)
    return f"format = 2\n[details.a]\nblocks = [{','.join(rows)}]\n".encode()


def saw(vertices, left=0):
    """1 m wide, with a jagged top."""
    teeth = ([round(left + 1 - at / (vertices - 3), 6), 0.2 + at % 2 / 1000] for at in range(vertices - 2))
    return [[left, 0], [left + 1, 0], *teeth]


def sieve(holes):
    spots = (((at % 50 + 1) / 100, (at // 50 + 1) / 100) for at in range(holes))
    return [[0, 0], [0.6, 0], [0.6, 0.6], [0, 0.6]], *([[x, y], [x + 0.005, y], [x, y + 0.005]] for x, y in spots)


def spectrum(rows):
    return [(300 + 2200 * at / (rows - 1), 0.8, 0.1, 0.1) for at in range(rows)]


def pane(rows):
    return (
        f'format = 2\n[glazings.a]\npanes = [{{ thickness = 0.004, spectrum = "{packed(spectrum(rows))}" }}]'.encode()
    )


def optics(rows):
    head = (
        "{ Units, Wavelength Units } SI Microns\n{ Thickness } 4\n{ Conductivity } 1\n"
        "{ IR Transmittance } TIR=0\n{ Emissivity, front back } Emis= 0.84 0.84\n"
    )
    return (head + "".join(f"{nm / 1000:.4f} 0.8 0.1 0.1\n" for nm, *_ in spectrum(rows))).encode()


def drawing(lines, layers=1):
    rows = (f"0\nLINE\n8\nL{at % layers}\n10\n0\n20\n{at}\n11\n9\n21\n{at}\n" for at in range(lines))
    return f"0\nSECTION\n2\nENTITIES\n{''.join(rows)}0\nENDSEC\n0\nEOF\n".encode()


def model(surface, copies):
    start = f"Material:NoMass,M,Rough,3;Construction,C,M;Zone,Z,0,0,0,0,1,{copies};"
    return f"{start}{surface},W,C,Z,,90,90,0,0,0,4,3;".encode()


CASES = {
    "vertices.thermo": (lambda: section([saw(10_000)], [saw(10_001, 2)]), "details.a.blocks: The section has 20001"),
    "arcs.thermo": (lambda: section(*[[[[0, 0, 180], [1, 0, 180]]]] * 300), "the limit is 20000"),
    "holes.thermo": (lambda: section(sieve(2001)), "holes: There are 2001"),
    "spectrum.thermo": (lambda: pane(2501), "spectrum: The spectrum"),
    "rows.dat": (lambda: optics(2501), "2501 entries"),
    "layers.dxf": (lambda: drawing(101, 101), "over 100 layers"),
    "facades.idf": (lambda: model("Wall:Exterior", 10_001), "10000 façades"),
    "surfaces.idf": (lambda: model("Wall:Adiabatic", 50_001), "50000 surfaces"),
    "zipped.epw": (lambda: worksheet(b""), "ZIP archive"),
    "zipped.idf": (lambda: worksheet(b""), "ZIP archive"),
    "values.thermo": (lambda: START + b"a = [" + b"1," * 2_000_000 + b"]", "too many values"),
    "tables.thermo": (lambda: START + b"[a.b.c.d.e.f.g.h]\n" * 40_000, "too many values"),
    "dots.thermo": (lambda: START + b"a." * 100_000 + b"a = 1", "nested"),
    "quoted-dots.thermo": (lambda: START + b'"a" . ' * 100_000 + b"a = 1", "nested"),
    "lists.thermo": (lambda: START + b"a = " + b"[" * 40 + b"]" * 40, "nested"),
    "digits.thermo": (lambda: START + b"a = " + b"1" * 1_000_000, "1000 characters"),
    "times.thermo": (lambda: START + b"[networks.a]\ntimes = [" + b"-1," * 20_001 + b"]", "networks.a.times: There"),
    "layers.thermo": (lambda: START + b"[assemblies.a]\nlayers = [" + b"{resistance=1}," * 201 + b"]", "limit is 200"),
    "parts.thermo": (lambda: FACADE + b"".join(b"p%d=1\n" % n for n in range(50_001)), "50000"),
    "rows.csv": (lambda: b"name,k\n" + b"a,1\n" * 20_000, "10000 rows"),
    "columns.csv": (lambda: b"name,k" + b",x" * 200, "200 columns"),
    "line.csv": (lambda: b"x" * 1_000_000, "too long a line"),
    "cells.csv": (lambda: b"name,k\n" + (b"," * 1000 + b"\n") * 2100, "cells"),
    "packed.xlsx": (lambda: worksheet(b" " * 21_000_000), "too much"),
    "row.xlsx": (lambda: worksheet(b"<row>" + b"<c/>" * 300_000 + b"</row>"), "too much"),
    "styles.xlsx": (lambda: workbook("styles", b"</cellXfs>", b"<xf/>" * 300_000), "too much"),
    "packed.epw": (lambda: gzip.compress(b" " * 60_000_000, 1), "too large"),
    "lines.epw": (lambda: gzip.compress(b"LOCATION,,,,,,1\n" + b"1,1\n" * 1_000_000, 1), "too large"),
}


def refusal(path):
    """The message, and the most memory that was held on the way to it."""
    tracemalloc.start()
    try:
        with pytest.raises(thermogui.InputError) as caught:
            READERS[path.suffix[1:]](path)
        return str(caught.value), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("name", CASES)
def test_input_past_a_limit_is_refused_without_taking_the_memory(tmp_path, name):
    make, words = CASES[name]
    (path := tmp_path / name).write_bytes(make())
    message, memory = refusal(path)
    assert words in message
    assert memory < 150e6


WITHIN = {
    "vertices.thermo": lambda: section([saw(10_000)], [saw(10_000, 2)]),
    "holes.thermo": lambda: section(sieve(2000)),
    "spectrum.thermo": lambda: pane(2500),
    "rows.dat": lambda: optics(2500),
    "layers.dxf": lambda: drawing(100, 100),
    "facades.idf": lambda: model("Wall:Exterior", 10_000),
}


@pytest.mark.parametrize("name", WITHIN)
def test_input_at_a_limit_is_read(tmp_path, name):
    (path := tmp_path / name).write_bytes(WITHIN[name]())
    assert READERS[path.suffix[1:]](path)


def test_a_section_whose_blocks_cross_too_often_is_refused_before_it_is_cut_up():
    strips = [[[0, at / 500], [2, at / 500 + 0.1], [2, at / 500 + 0.101], [0, at / 500 + 0.001]] for at in range(500)]
    blocks = [[each] for strip in strips for each in (strip, [corner[::-1] for corner in strip])]
    text = section(*blocks).decode() + 'environments = [{ key = "inside", from = [-1, -1], to = [3, 3] }]'
    with pytest.raises(thermogui.InputError, match=r"details\.a: .*The grid would have"):
        thermogui.calculate(thermogui.loads(text))


def test_a_logo_has_2_mb_at_most():
    def read(size):
        return Practice.read({"logo": base64.b64encode(b"\x89PNG".ljust(size)).decode()})

    assert read(2_000_000).logo
    with pytest.raises(thermogui.InputError, match="logo: The logo"):
        read(2_000_001)


def test_a_small_logo_file_of_too_many_pixels_is_refused():
    Image.new("1", (10_000, 5001)).save(file := io.BytesIO(), "png")
    with pytest.raises(thermogui.InputError, match="50 million"):
        logo_svg(base64.b64encode(file.getvalue()).decode())


def test_a_letterhead_whose_folder_cannot_be_made_is_refused(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("THERMOGUI_HOME", str(tmp_path / "file" / "home"))
    with pytest.raises(thermogui.InputError, match=r"Cannot write .*practice\.toml"):
        keep_practice(Practice.new(author="Us"))


def test_an_emptied_letterhead_is_none():
    keep_practice(Practice.new())
    assert kept_practice() == Practice.new()


@pytest.mark.parametrize("suffix", READERS)
def test_empty_binary_and_huge_files(tmp_path, suffix):
    (path := tmp_path / f"a.{suffix}").touch()
    assert "empty" in refusal(path)[0]
    path.write_bytes(bytes(range(256)) * 100)
    assert ("not a DXF file" if suffix == "dxf" else "not a text file") in refusal(path)[0]
    with path.open("wb") as file:
        file.truncate(100_000_001)
    message, memory = refusal(path)
    assert ("larger than the limit" in message, memory < 1e6) == (True, True)


@pytest.mark.parametrize("quotes", ['"', "'", '"""', "'''"])
def test_dots_in_texts_and_comments_are_no_nesting(quotes):
    text = "." * 100 + "x" * 1500
    assert thermogui.loads(f"format = 1 # it's {text}\nname = {quotes}{text}{quotes}").name == text


def test_a_project_that_would_not_open_again_is_not_saved(tmp_path, monkeypatch):
    project = thermogui.Project.new(materials={f"m{number}": {"conductivity": 1} for number in range(30)})
    (path := tmp_path / "a.thermo").write_text("old")
    monkeypatch.setattr(file_limits, "MAX_TABLES", 10)
    with pytest.raises(thermogui.InputError, match="too many values"):
        thermogui.save(project, path)
    assert path.read_text() == "old"
