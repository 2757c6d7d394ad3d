"""The first screen: the three main jobs, then a whole house, the examples and recent files."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from thermogui.base.errors import InputError
from thermogui.base.language import mark, tr
from thermogui.gui.design.controls import Label, button, column, row, tooltip
from thermogui.gui.design.scrolling import scrolling
from thermogui.gui.features import facades
from thermogui.gui.features.start.examples import example_texts, open_example
from thermogui.gui.features.start.tiles import Picture, Tile
from thermogui.gui.session import files, settings
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.library.projects import examples, load
from thermogui.model.project import Project
from thermogui.presentation import emblems
from thermogui.presentation.drawing.scales import FIGURE, GAP, HEADING, MARGIN, WIDE

_JOBS = (
    (
        "new-assembly",
        mark("A wall"),
        mark("Stack its layers, and read its U-value and its verdicts."),
        emblems.draw_wall,
    ),
    (
        "new-facade",
        mark("A façade"),
        mark("Draw its windows and doors, and see where the heat goes."),
        emblems.draw_facade,
    ),
    (
        "start-glazing",
        mark("Compare glazing"),
        mark("Single, double or triple: see what each one saves."),
        emblems.draw_glazing,
    ),
)
_COLUMNS, _SIDE_WIDTH, _MOST_WIDTH, _MOST_HEIGHT = 3, 236, 1560, 760
_PAUSE_MS = 30


class StartPage(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._scroll = scrolling()
        self._recent: list[Path] | None = None
        self._unpictured: list[tuple[Picture, Path]] = []
        self._picturing = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._picturing.timeout.connect(self._picture_an_example)
        self.arrange(self._scroll)

    def refresh(self) -> None:
        if (recent := settings.recent_files()) != self._recent:
            self._recent = recent
            self._build(recent)
        is_blank = self.document.project == Project.new()
        self._subtitle.setText(
            tr("Draw a façade, build its walls, and see where the heat goes.")
            if is_blank
            else tr("These three add to the open project, {name}.", name=files.title_of(self.document))
        )
        self._new.setVisible(not is_blank)
        self._picturing.start()

    def _build(self, recent: list[Path]) -> None:
        main, page, holder = QWidget(), QWidget(), QWidget()
        self._subtitle = Label(muted=True)
        grid = QGridLayout(main)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(MARGIN)
        grid.addWidget(column(Label("ThermoGUI", bold=True, size=FIGURE), self._subtitle), 0, 0, 1, _COLUMNS)
        for index, (key, title, text, draw) in enumerate(_JOBS):
            tile = Tile("large", tr(title), tr(text), self._running(key))
            tile.picture.show_drawing(draw)
            grid.addWidget(tile, 1, index)
            grid.setColumnStretch(index, 1)
        grid.setRowStretch(1, 1)
        grid.addWidget(_heading(tr("A whole house, or an example")), 2, 0, 1, _COLUMNS)
        for index, tile in enumerate(self._houses()):
            grid.addWidget(tile, 3 + index // _COLUMNS, index % _COLUMNS)
        layout = QHBoxLayout(page)
        layout.setContentsMargins(WIDE, MARGIN, MARGIN, MARGIN)
        layout.setSpacing(WIDE)
        layout.addWidget(main, 1)
        layout.addWidget(self._side(recent))
        page.setMaximumSize(_MOST_WIDTH, _MOST_HEIGHT)
        centred = QHBoxLayout(holder)
        centred.setContentsMargins(0, 0, 0, 0)
        centred.addWidget(page)
        # The tile that was clicked may still be at work.
        if earlier := self._scroll.takeWidget():
            earlier.deleteLater()
        self._scroll.setWidget(holder)

    def _houses(self) -> list[Tile]:
        house = Tile(
            "small", tr("New house"), tr("A plan, typical of its country and year."), self._running("new-house")
        )
        house.picture.show_drawing(emblems.draw_house)
        plan = Tile(
            "small", tr("Draw a plan"), tr("Its rooms give the loads and the radiators."), self._running("draw-plan")
        )
        plan.picture.show_drawing(emblems.draw_plan)
        tiles = {
            path: Tile("small", *example_texts(path), partial(open_example, self.document, path)) for path in examples()
        }
        self._unpictured = [(tile.picture, path) for path, tile in tiles.items()]
        return [house, plan, *tiles.values()]

    def _side(self, recent: list[Path]) -> QWidget:
        self._new = button(tr("New project"), "file-plus-outline", self._running("new"), kind="outlined")
        opener = button(tr("Open a project"), "folder-open-outline", self._running("open"), kind="outlined")
        importer = button(tr("Import a model"), "home-import-outline", self._running("import-model"), kind="outlined")
        importer.setToolTip(tr("A building from gbXML, IFC or EnergyPlus"))
        tools = (opener, importer, self._new)
        width = max(each.sizeHint().width() for each in tools) + MARGIN
        for each in tools:
            each.setMinimumWidth(width)
        side = QWidget()
        layout = QVBoxLayout(side)
        layout.setContentsMargins(0, GAP, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(column(*(row(each, None) for each in tools), margin=GAP))
        for title, links in (
            (tr("Recent"), [self._link(path.name, str(path), path, files.open_file) for path in recent]),
            (tr("Learn"), [self._link(*example_texts(path), path, open_example) for path in examples("learn")]),
        ):
            for widget in [column(_heading(title), margin=GAP), *links] if links else []:
                layout.addWidget(widget)
        layout.addStretch(1)
        scroll = scrolling()
        scroll.setFixedWidth(_SIDE_WIDTH)
        scroll.setWidget(side)
        return scroll

    def _running(self, key: str) -> Callable[[], None]:
        return partial(self.command_wanted.emit, key)

    def _link(self, name: str, text: str, path: Path, opener: Callable[[Document, Path], None]) -> Tile:
        link = Tile("link", name, "", partial(opener, self.document, path))
        link.setToolTip(tooltip(text))
        return link

    def _picture_an_example(self) -> None:
        """One at a time, since each has to be read first."""
        if self._unpictured and self.isVisible():
            picture, path = self._unpictured.pop(0)
            # An example that cannot be read says so when it is opened.
            with suppress(InputError):
                project, draw = load(path), facades.GROUPS[0].thumbnail
                if project.has_plan:
                    from thermogui.presentation.plans.solid_pictures import house_drawing

                    picture.show_drawing(house_drawing(project))
                elif draw and project.facades:
                    picture.show_drawing(partial(draw, project, next(iter(project.facades))))
            self._picturing.start()


def _heading(text: str) -> Label:
    return Label(text, bold=True, size=HEADING)
