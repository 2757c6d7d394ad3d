import base64
import io
import json
import re
from itertools import combinations
from pathlib import Path

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

import thermogui
from tests.clipping import cut_in_sketch
from tests.released.test_project_1 import FROZEN
from tests.report.reading import chosen, example, pages_in, pages_of, squeezed, text_of
from thermogui.base.errors import InputError
from thermogui.base.language import language
from thermogui.cli import main
from thermogui.editing.variants.glazing import compare_glazing
from thermogui.library.measures import measures
from thermogui.library.practice import keep_practice
from thermogui.library.projects import examples
from thermogui.model import edit
from thermogui.model.project import Project
from thermogui.model.report import Practice
from thermogui.presentation.blocks import Diagram
from thermogui.presentation.drawing.label_room import label_boxes, overlap
from thermogui.presentation.drawing.sketch import Label, Shape, Sketch
from thermogui.presentation.variants.pages import bar_blocks
from thermogui.report import calculation
from thermogui.report.client.sections import SECTIONS
from thermogui.report.data_sheet import sheet_parts
from thermogui.report.encoding import Encoded
from thermogui.report.front import doubts_of, front_parts
from thermogui.report.inputs import input_parts
from thermogui.report.layout import HALF, WIDTH, Figure, Row
from thermogui.report.pdf import report_pdf
from thermogui.report.spreadsheets import report_xlsx
from thermogui.report.titles import SHEET_TABLES
from thermogui.units.quantity import system

TESTS = Path(__file__).parents[1]
HOUSES = ("house-with-garage", "l-shaped-bungalow", "timber-house")
METRIC = re.compile(
    r"(?<![\w.])[\d.]*\d ?(°C|[ck]?m[²³]?|mm|k?W|kWh|K|kg|Pa|g/m²)(?![\w-]|\.\d)|W/|/W\b|W·|°C|m[²³]"
    r"|\b(kg|kJ|cm|mm|Pa)\b|\[(m|K|W|kWh)\]|[/·](m|K)\b|\b(metres?|kelvins?|watts?|litres?)\b"
)
# A glazing's notation, and the pressure that names the blower-door test in the US too.
TRADE_NAMES = re.compile(r'(?<=Build-up, from outside", ")[^"]*|at 50\sPa')


def picture(kind):
    Image.new("RGB", (60, 20), "navy").save(file := io.BytesIO(), kind)
    return file.getvalue()


def with_spare_wall(project):
    spare = {"name": "Spare wall", "layers": [{"material": next(iter(project.materials)), "thickness": 20}]}
    return edit.put(project, ("assemblies", "spare"), spare)


@pytest.mark.parametrize("paper", ["a4", "letter"])
@pytest.mark.parametrize("name", HOUSES)
def test_a_house_is_answered_on_its_first_page_and_told_in_about_ten(name, paper):
    project = example(name)
    first, *others = pages_of(project, paper=paper, signature="The adviser", author="A practice", address="A; B")
    building = thermogui.calculate(project)["building"]
    assert f"{building['loss']:.0f}W" in first
    assert all(squeezed(each) in first for each in ("Where the heat goes", "Ventilation", "The adviser"))
    assert others[0].startswith(squeezed(f"{project.name} Heat loss report Façades"))
    assert len(others) < 11


def test_one_facade_with_its_glazing_comparison_takes_five_pages_at_most():
    pages = pages_of(compare_glazing(example("brick-facade")))
    assert len(pages) <= 5
    assert "Tripleglazing" in "".join(pages)
    assert "…" not in "".join(pages)


@pytest.mark.parametrize("document", ["client", "calculation"])
def test_nothing_unused_is_printed_unless_asked_for(document):
    project = with_spare_wall(example("brick-facade"))
    assert any("Spare wall" in each for each in thermogui.calculate(project)["warnings"])
    assert "Sparewall" not in "".join(pages_of(project, document=document))
    assert "Sparewall" in "".join(pages_of(project, document=document, unused=True))


def test_the_first_page_advises_on_the_design_whatever_savings_are_stated_against():
    project = compare_glazing(example("timber-house"))
    worst = max(project.variants, key=lambda key: thermogui.calculate(project)["variants"][key]["loss"])
    assert pages_of(project, reference=worst, omit=["variants"])[0] == pages_of(project, omit=["variants"])[0]


def test_every_doubt_is_printed_however_many():
    walls = {f"w{index}": {"name": f"Wall {index}", "u": 1, "guessed": True} for index in range(9)}
    faces = {key: {"assembly": key, "width": 5, "height": 3} for key in walls}
    project = Project.new(assemblies=walls, facades=faces)
    first, *others = pages_of(project)
    assert "morefollowunderDoubts" in first
    assert [each for each in thermogui.calculate(project)["warnings"] if squeezed(each) not in "".join(others)] == []


@pytest.mark.parametrize(("units", "paper_inches"), [("si", None), ("ip", 12)])
def test_a_drawing_has_the_scale_that_it_states(units, paper_inches):
    system.set(units)
    project = Project.new(assemblies={"a": {"u": 1}}, facades={"f": {"assembly": "a", "width": 9, "height": 4}})
    (figure,) = [each for each in front_parts(project) if isinstance(each, Figure)]
    figure.diagram.draw(sketch := Sketch(figure.width, figure.diagram.height))
    wall = next(mark for mark in sketch.marks if isinstance(mark, Shape) and mark.closed and mark.stroke)
    on_paper = (max(x for x, _ in wall.points) - min(x for x, _ in wall.points)) * 0.0254 / 96
    top, bottom = map(int, re.search(r"scale (\d+)[:/](\d+)", figure.diagram.title).groups())
    assert on_paper == pytest.approx(9 * top / bottom / (paper_inches or 1))
    assert Encoded([figure]).items[0]["width"] == figure.width


@pytest.mark.parametrize(("tongue", "units"), [("en", "si"), ("fr", "si"), ("en", "ip")])
@pytest.mark.parametrize("name", [*HOUSES[:2], "brick-facade"])
def test_no_label_is_cut_or_collides(qapp, name, tongue, units):
    language.set(tongue)
    system.set(units)
    project = example(name)
    parts = [(part, WIDTH) for make in (front_parts, *SECTIONS.values()) for part in make(project)]
    parts += [(each, HALF) for part, _ in parts if isinstance(part, Row) for each in (*part.left, *part.right)]
    drawn = [(part.diagram, part.width) for part, _ in parts if isinstance(part, Figure)]
    drawn += [(part, HALF if part.half else width) for part, width in parts if isinstance(part, Diagram)]
    assert len(drawn) > 3
    for diagram, width in drawn:
        diagram.draw(sketch := Sketch(width, diagram.height, keyed=[]))
        assert list(cut_in_sketch(sketch)) == [], diagram.title
        texts = [mark.text for mark in sketch.marks if isinstance(mark, Label)]
        boxes = [(left + 2, top + 2, right - 2, bottom - 2) for left, top, right, bottom in label_boxes(sketch)]
        pairs = combinations(zip(texts, boxes, strict=True), 2)
        assert [(one, other) for (one, first), (other, second) in pairs if overlap(first, second)] == []


def test_a_label_without_room_gets_a_number_and_a_key():
    name = "A name far too long for its place"
    diagram = Diagram("", lambda sketch: sketch.text(20, 20, name, room=30), 40)
    encoded = Encoded([diagram])
    assert encoded.items[0]["key"].endswith(name)
    assert b">(1)<" in next(iter(encoded.files.values()))


def metric_in(text, project):
    tables = ("materials", "constructions", "variants", "details")
    own = [project.name_of(table, key) for table in tables for key in project.table(table)]
    own += [each.source for each in project.materials.values()] + [project.description]
    own += [pane.name for each in project.glazings.values() for pane in each.panes]
    own += [str(each.cost.source.note) for each in measures().values() if each.cost]
    # Names and sources are the user's text, and may wrap anywhere.
    for words in sorted(filter(None, own), key=len, reverse=True):
        text = re.sub(r"\s?".join(map(re.escape, squeezed(words))), "¤", text)
    text = TRADE_NAMES.sub("¤", text)
    return [text[max(0, each.start() - 50) : each.end() + 20] for each in METRIC.finditer(text)]


def texts_of(parts):
    encoded = Encoded(parts)
    drawn = [text for file in encoded.files.values() for text in re.findall(r"<text[^>]*>([^<]*)", file.decode())]
    return " ".join(" ".join([json.dumps(encoded.items, ensure_ascii=False), *drawn]).split())


@pytest.mark.parametrize("name", ["house-with-garage", "old-house", "brick-facade"])
def test_no_metric_unit_is_left_in_us_units(name):
    system.set("ip")
    project = compare_glazing(example(name)) if name == "brick-facade" else example(name)
    assert metric_in(" ".join(pages_in(report_pdf(chosen(project, working=True)))), project) == []


@pytest.mark.parametrize(
    "name", ["house-with-garage", "flats-with-balconies", "released/project-2", "presentation/rarer_lines"]
)
def test_the_calculation_file_and_the_data_sheets_are_in_us_units_too(name):
    system.set("ip")
    project = thermogui.load(TESTS / f"{name}.thermo") if "/" in name else example(name).replace(glazing_study={})
    parts = [part for make in calculation.SECTIONS.values() for part in make(project)]
    parts += [
        part for table in SHEET_TABLES for key in project.table(table) for part in sheet_parts(project, table, key)
    ]
    assert metric_in(texts_of(parts), project) == []


def test_a_bridges_box_in_a_network_is_the_inverse_of_its_psi_in_us_units():
    system.set("ip")
    facade = {"assembly": "a", "width": 5, "height": 3, "bridges": {"b": {"psi": 0.1, "length": 5}}}
    project = Project.new(assemblies={"a": {"u": 1}}, facades={"f": facade})
    # 1 m·K/W is 1.7307 h·ft·°F/Btu.
    assert " 17.31 " in texts_of(calculation.SECTIONS["facades"](project))


def test_all_inputs_are_listed_whole():
    corners = [(index, index % 2 / 4) for index in range(30)] + [(29, 7.125), (0, 7.125)]
    project = Project.new(
        assemblies={"a": {"name": "Old", "u": 1.234}, "b": {"name": "New", "u": 0.5}},
        facades={"f": {"assembly": "a", "outline": corners}},
        building={"junctions": {"eaves": {"psi": 0.077}}},
        variants={"v": {"replace": {"a": "b"}, "cost": 4321, "set": {"conditions.inside": 17.5}}},
        glazing_study={"azimuth": 135, "costs": {"glazing-triple": 217}},
        networks={
            "n": {
                "nodes": {"x": {"name": "Hot", "temperature": 61.5}, "y": {"name": "Cold", "temperature": 0}},
                "links": {"l": {"between": ["x", "y"], "resistance": 0.0375}},
            }
        },
    )
    text = texts_of(input_parts(project))
    wanted = (
        "1.234",
        "(29; 7.125)",
        "Eaves, ψ",
        "0.077",
        "Old → New",
        "4321",
        "17.5",
        "135",
        "217",
        "61.5",
        "Hot – Cold",
        "0.0375",
    )
    assert [each for each in wanted if each not in text] == []
    assert "…" not in text


@pytest.mark.parametrize("path", examples(), ids=lambda path: path.stem)
def test_no_input_goes_by_its_name_in_the_code(path):
    assert re.findall(r"\b[a-z]+_[a-z_]+\b", texts_of(input_parts(thermogui.load(path)))) == []


def test_the_first_page_has_an_imports_open_points_and_says_if_money_has_no_currency():
    project = example("brick-facade").replace(open_points={"a": {"name": "Attic", "kind": "no_roof", "area": 20}})
    project = edit.put(project, ("heating", "price"), 0.1)
    assert "hasnoroof" in (first := pages_of(project)[0]) and "nocurrency" not in first
    assert "nocurrency" in pages_of(edit.put(project, ("economics", "currency"), ""))[0]


def test_insulation_of_unknown_cost_is_not_advised_on_what_is_well_insulated():
    advice = texts_of(SECTIONS["upgrades"](example("house-with-garage")))
    assert "Heat recovery" in advice and "insulation" not in advice


def test_the_client_report_says_what_a_glazings_g_rests_on():
    assert "g after EN 410" in texts_of(SECTIONS["constructions"](example("house-with-garage")))


def test_the_parts_of_a_bar_differ_in_more_than_colour_on_paper():
    (bars,) = bar_blocks(example("house-with-garage"))
    bars.draw(sketch := Sketch(WIDTH, bars.height, keyed=[]))
    hatches = {mark.fill: mark.hatch for mark in sketch.marks if isinstance(mark, Shape) and mark.stroke}
    assert len(set(hatches.values())) == len(hatches) == 8


def test_the_calculation_file_has_contents_references_inputs_and_working():
    project = edit.put(example("brick-facade"), ("conditions", "wind"), 3.7)
    pdf = report_pdf(chosen(project, document="calculation"))
    text, wall = text_of(pdf), squeezed(project.name_of("assemblies", next(iter(project.facades.values())).assembly))
    number = re.search(rf"{re.escape(wall)}§(\d\.\d)", text)[1]
    # In the contents and as its heading; a page's running header may name it too.
    assert text.count(f"{number}{wall}") - text.count(f"Calculationfile·{number}{wall}") == 2
    assert all(each in text for each in ("Contents", "Networkof", "U=1/R", "3.7m/s", "Materialsandtheirsources"))
    assert PdfReader(io.BytesIO(pdf)).outline


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_the_letterhead_is_set_once_and_a_projects_own_wins_whole(kind):
    logo = base64.b64encode(picture(kind)).decode()
    keep_practice(Practice.new(author="Usual practice", address="1 Long Lane; Town", logo=logo))
    project = Project.new(assemblies={"a": {"u": 1}}, report={"number": "26-7", "revision": "B"})
    pdf = report_pdf(project)
    assert all(each in text_of(pdf) for each in ("Usualpractice", "1LongLane", "26-7·RevisionB"))
    assert len(PdfReader(io.BytesIO(pdf)).pages[0].images) == 1
    other = "".join(pages_of(project, author="Another"))
    assert "Another" in other and "LongLane" not in other


def test_a_damaged_logo_is_named():
    with pytest.raises(InputError, match="logo is damaged"):
        report_pdf(Project.new(report={"logo": base64.b64encode(picture("PNG")[:50]).decode()}))


def test_the_command_has_the_same_choices(tmp_path, capsys):
    thermogui.save(example("brick-facade"), file := tmp_path / "a.thermo")
    (logo := tmp_path / "logo.png").write_bytes(picture("PNG"))

    def printed(*flags):
        assert main(["report", str(file), "-o", str(tmp_path / "a.pdf"), *map(str, flags)]) == 0
        return (tmp_path / "a.pdf").read_bytes()

    pdf = printed("--paper", "letter", "--client", "Ms #x", "--logo", logo, "--sections", "facades")
    assert "Ms#x" in text_of(pdf) and "Façades" in text_of(pdf) and "Constructions" not in text_of(pdf)
    assert PdfReader(io.BytesIO(pdf)).pages[0].mediabox.width == 612
    assert "Calculationfile" in text_of(printed("--document", "calculation", "--omit", "checks,upgrades"))
    (page,) = pages_in(printed("--sheet", next(iter(example("brick-facade").assemblies))))
    assert "Data sheet" in page
    for flags, words in ((["--omit", "wall"], "facades, plan"), (["--sheet", "nothing"], "has no wall")):
        assert main(["report", str(file), "-o", str(tmp_path / "b.pdf"), *flags]) == 2
        assert words in capsys.readouterr().err


def test_what_a_format_1_file_chose_still_holds(tmp_path):
    text = 'format = 1\nassemblies.a.u = 1\nrooms.r.volume = 50\n[report]\nworking = true\nomit = ["building"]'
    (tmp_path / "a.thermo").write_text(text)
    printed = "".join(pages_of(thermogui.load(tmp_path / "a.thermo")))
    assert "Calculationfile" in printed and "Roomsandradiators" not in printed


@pytest.mark.parametrize(("units", "per_watt"), [("si", 1), ("ip", 3.412142)])
@pytest.mark.parametrize("name", ["house-with-garage", "old-house"])
def test_the_workbooks_formulas_add_up_to_the_loss(name, units, per_watt):
    system.set(units)
    sheet = openpyxl.load_workbook(io.BytesIO(report_xlsx(example(name))))["Surfaces"]

    def value(cell):
        if cell.data_type != "f":
            return cell.value or 0
        if span := re.fullmatch(r"=SUM\((.*)\)", cell.value):
            return sum(value(each) for (each,) in sheet[span[1]])
        return eval(re.sub(r"[A-K]\d+", lambda found: f"({value(sheet[found[0]])})", cell.value[1:]))

    loss = thermogui.calculate(example(name))["building"]["loss"]
    assert value(sheet.cell(sheet.max_row, 11)) == pytest.approx(loss * per_watt, rel=1e-6)
    assert sheet["G3"].value == "=E3*F3"


def test_the_methods_are_those_that_the_printed_figures_rest_on():
    def methods(project):
        return texts_of(calculation.SECTIONS["assumptions"](project))

    facade = example("brick-facade")
    spare = edit.put(facade, ("glazings", "spare"), {"panes": [{"thickness": 0.004}]})
    assert "ISO 52016" in methods(example("house-with-garage")) and "ISO 52016" not in methods(facade)
    assert "EN 673" in methods(facade.replace(glazing_study={})) and "EN 673" not in methods(spare)


def test_no_water_is_shown_in_a_floor_between_heated_rooms():
    project = example("house-with-garage")
    floor = next(key for key, each in project.assemblies.items() if each.name == "Upper floor, concrete")
    wall = project.facades["south"].assembly
    shown = {key: texts_of(sheet_parts(project, "assemblies", key)) for key in (floor, wall)}
    assert "dew point" not in shown[floor] and "dew point" in shown[wall]


def test_a_data_sheet_says_a_key_figure_once_and_has_a_junctions_pictures_side_by_side():
    project = example("flats-with-balconies")
    assert texts_of(sheet_parts(project, "windows", "pvc")).count("g of the whole") == 1
    rows = [each for each in Encoded(calculation.SECTIONS["details"](project)).items if each["kind"] == "row"]
    assert [[side[0]["kind"] for side in row["sides"]] for row in rows] == [["picture"] * 2] * len(project.details)


def test_each_page_of_the_calculation_file_says_which_heading_it_is_under():
    pages = pages_of(example("brick-facade"), document="calculation")
    assert len(pages) > 4
    assert all(re.match(r"BrickfaçadeCalculationfile·\d", page) for page in pages[2:])


def test_the_first_page_says_why_it_has_no_year():
    assert "noclimateischosen" in pages_of(example("brick-facade"))[0]
    assert "noclimateischosen" not in pages_of(example("timber-house"))[0]


def test_tables_fill_the_room_that_a_picture_would_leave_in_the_calculation_file():
    def lowest_text(page):
        levels = []
        page.extract_text(visitor_text=lambda text, cm, tm, *_: text.strip() and levels.append(cm[5] + cm[3] * tm[5]))
        return min(level for level in levels if level > 45) / float(page.mediabox.height)

    pdf = report_pdf(chosen(example("house-with-garage"), document="calculation", omit=[*calculation.SECTIONS][2:]))
    assert max(map(lowest_text, PdfReader(io.BytesIO(pdf)).pages[:-1])) < 0.3


def test_a_printed_plan_names_rooms_that_are_too_small_in_its_key():
    def room(name, left, width):
        return {"name": name, "storey": "s", "outline": [(left, 0), (left + width, 0), (left + width, 1), (left, 1)]}

    rooms = {f"r{at}": room(f"Cupboard number {at}", at, 1) for at in range(9)} | {"hall": room("Hall", 9, 20)}
    project = Project.new(
        assemblies={"a": {"u": 1}}, storeys={"s": {"height": 2.5, "wall": "a", "roof": "a"}}, rooms=rooms
    )
    (picture,) = Encoded(SECTIONS["plan"](project)).items
    assert all(f"Cupboard number {at}" in picture["key"] for at in range(9))


def scraps():
    """As an import leaves them: many lone walls, of which the east and the west have a third each."""
    sizes = {"assembly": "a", "width": 2, "height": 1, "room": "r"}
    facades = {f"f{at}": sizes | ({"azimuth": (80, 265)[at % 3]} if at % 3 < 2 else {"tilt": 0}) for at in range(30)}
    points = {"p": {"name": "Attic", "kind": "no_roof", "area": 20}}
    rooms = {"r": {"volume": 50, "temperature": 25}}
    conditions = {"inside": 20, "outside": 0}
    return Project.new(
        assemblies={"a": {"u": 1}}, facades=facades, rooms=rooms, conditions=conditions, open_points=points
    )


def test_many_lone_facades_are_summed_by_their_side():
    first, *others = pages_of(scraps())
    # Ten walls of 2 m² with a U of 1, across 25 K.
    assert all(re.search(f"{side}(Walls|Roof)?500W", first) for side in ("East", "West", "Roofs"))
    assert "East1020.001.0020.0500" in (whole := "".join([first, *others])) and "f17" not in whole


def test_the_assumptions_state_the_temperature_that_the_rooms_really_have():
    assert "Heatedrooms25.0°C" in pages_of(scraps())[-1]


def test_what_an_import_missed_comes_before_a_failed_verdict():
    project = example("old-house").replace(open_points=scraps().open_points)
    assert [note.tone for note in doubts_of(project)[:2]] == ["doubt", "bad"]
    assert "no roof" in doubts_of(project)[0].text


def test_a_timber_walls_data_sheet_has_its_studs_sizes():
    project = example("timber-house")
    stud = next(layer.bridge for layer in project.assemblies["timber-frame-clad"].layers if layer.bridge)
    wanted = f"{stud.width * 1000:g} mm every {stud.spacing * 1000:g} mm"
    assert wanted in texts_of(sheet_parts(project, "assemblies", "timber-frame-clad"))


def test_a_vacuum_is_among_the_inputs_though_all_its_values_are_the_usual_ones():
    glazing = {"panes": [{"thickness": 0.004}] * 2, "gaps": [{"thickness": 0.0002, "vacuum": {}}]}
    assert "Vacuum: yes" in texts_of(input_parts(Project.new(glazings={"g": glazing})))


@pytest.mark.parametrize("document", ["client", "calculation"])
def test_pages_are_numbered_wherever_the_first_one_ends(document):
    project = Project.new(assemblies={"a": {"u": 1}}, facades={"f": {"assembly": "a", "width": 9, "height": 3}})
    for lines in range(0, 36, 2):
        told = project.replace(description="\n".join(["A line."] * lines))
        assert "Assumptionsandmethods" in "".join(pages_of(told, document=document, signature="Signed" * (lines % 4)))


def test_the_assumptions_state_the_air_that_the_year_rests_on():
    rooms = {"a": {"volume": 30, "air_changes": 1.5}, "b": {"volume": 90, "air_changes": 0.5}}
    house = example("timber-house")
    project = Project.new(rooms=rooms).replace(climate=house.climate, heating=house.heating)
    assert "0.75 /h on average" in texts_of(SECTIONS["assumptions"](project))


def test_a_build_up_with_a_declared_u_is_named_so_and_listed_as_not_checked():
    project = example("house-with-garage")
    project = edit.put(project, ("assemblies", project.facades["south"].assembly), {"name": "Old wall", "u": 0.8})
    assert "Old wall, by its declared U" in texts_of(SECTIONS["constructions"](project))
    assert '"Old wall", "Not checked"' in texts_of(SECTIONS["checks"](project))


def test_a_windows_sheet_has_the_verdict_on_its_drawn_frame():
    project = thermogui.load(FROZEN.with_name("project-2.thermo"))
    key = next(key for key, each in project.windows.items() if each.section)
    assert any(badge.text.startswith("Frame: ") for badge in sheet_parts(project, "windows", key)[0].badges)


def test_a_build_up_with_an_outer_film_that_stands_indoors_has_its_u_there_too():
    rooms = {"a": {"volume": 30, "surfaces": {"s": {"construction": "w", "area": 10, "beyond_temperature": 5}}}}
    project = Project.new(assemblies={"w": {"layers": [{"resistance": 0.24}]}}, rooms=rooms)
    # 1 / (0.13 + 0.24 + 0.13)
    assert "both faces, U is 2.00" in texts_of(SECTIONS["constructions"](project))
