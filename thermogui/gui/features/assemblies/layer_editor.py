"""The layer editor: the answer, the layers, and the section with the results under them."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QPalette, QResizeEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QSplitter, QToolButton, QVBoxLayout, QWidget

from thermogui.analysis.assemblies.layers import layer_name
from thermogui.analysis.assemblies.resistance import AssemblyResult, assembly_result
from thermogui.analysis.building.uses import placed_as_in
from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.cards import EmptyState
from thermogui.gui.design.controls import button, catching_errors, row, tooltip
from thermogui.gui.design.menu_button import menu_button
from thermogui.gui.features.assemblies.adding import LayerSearch, other_layers
from thermogui.gui.features.assemblies.comparing import Comparison
from thermogui.gui.features.assemblies.drops import MaterialDrops
from thermogui.gui.features.assemblies.inspector import Inspector
from thermogui.gui.features.assemblies.section_view import SectionView
from thermogui.gui.features.assemblies.stack import Stack
from thermogui.gui.features.assemblies.studs import StudPanel
from thermogui.gui.features.assemblies.table import LayerTable
from thermogui.gui.features.checks.panels import LimitFields, MoisturePanel, SummerPanel
from thermogui.gui.session import settings
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.deferred import Deferred
from thermogui.gui.widgets.editor import ContextCommand, EditAction, Editor
from thermogui.gui.widgets.library.browser import pick
from thermogui.gui.widgets.library.keeping import keep_construction, keep_material
from thermogui.library.entries import ConstructionEntry, Entry, MaterialEntry
from thermogui.model import edit
from thermogui.model.assemblies.layers import Layer
from thermogui.presentation.answer import Answer
from thermogui.presentation.assemblies.section import section_diagram
from thermogui.presentation.assemblies.tables import assembly_facts, assembly_working, layer_sheet, network_notes
from thermogui.presentation.blocks import Block
from thermogui.presentation.checks.answers import assembly_answer, assembly_badges
from thermogui.presentation.checks.verdicts import heat_verdict
from thermogui.presentation.circuit import circuit_diagram
from thermogui.presentation.constructions import temperature_diagram
from thermogui.presentation.drawing.scales import GAP, TIGHT
from thermogui.presentation.tables import Column, Sheet
from thermogui.presentation.terms import worded

if TYPE_CHECKING:
    from thermogui.gui.features.variants.sizing import SizingPanel

    _Keyed = MoisturePanel | SummerPanel | SizingPanel

_ROOMY = 1050
"""From this width on, the section stands beside the table and not beside the temperatures."""
_SECTION_SHARE, _MOST_FOR_LAYERS, _LEAST_WHEN_ROOMY = 0.34, 0.53, 0.42
_RESULTS_HEIGHT, _COMPARISON_HEIGHT = 240, 310


def _sizing(document: Document) -> "SizingPanel":
    from thermogui.gui.features.variants.sizing import SizingPanel

    return SizingPanel(document)


class LayerEditor(Editor):
    library = MaterialEntry

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.stack = Stack(document)
        self.inspector = self._inspector = Inspector(self.stack, LimitFields(document))
        self.table, self.section = LayerTable(self.stack), SectionView(self.stack)
        self.search = LayerSearch(self.stack, self, lambda: self.table.ask_thickness(self.search))
        self.temperatures, self.comparison = BlockView(document, self._temperatures), Comparison(document)
        self.studs, self._offer = StudPanel(document), button(tr("Use the numerical U"), "grid", self._adopt)
        self._keyed = [Deferred(partial(self._keyed_panel, kind)) for kind in (MoisturePanel, SummerPanel, _sizing)]
        self._upper, self._lower = QSplitter(childrenCollapsible=False), QSplitter(childrenCollapsible=False)
        self._upper.addWidget(self.table)
        self._lower.addWidget(self.temperatures)
        self._lower.insertWidget(0, self.section)
        self.section.setMinimumWidth(160)
        self.empty = self._empty_state()
        self.arrange(
            self._layers(),
            [
                (tr("Temperatures"), self._lower),
                *zip((tr("Moisture"), tr("Summer"), tr("Sizing")), self._keyed, strict=True),
                (tr("Network"), BlockView(document, self._network)),
                (tr("Working"), BlockView(document, self._working)),
                ("2D", self.studs),
                (tr("Side by side"), self.comparison),
            ],
        )
        self.by_resistance = self._resistance_switch()
        document.rested.connect(self._follow)
        self._fitted: object = None
        self._is_split_by_hand = settings.recall_number(f"share/{type(self).__name__}", 0) > 0
        if isinstance(splitter := self.tabs.parentWidget(), QSplitter):
            splitter.splitterMoved.connect(self._keep_split)
        self.comparison.chosen.connect(self._open_comparison)
        self.card.tab_wanted.connect(self._reveal_rule)

    def refresh(self) -> None:
        for panel in filter(None, (tab.content for tab in self._keyed)):
            panel.show_assembly(self.key)
        is_empty = self._is_empty()
        self.empty.setVisible(is_empty)
        self._upper.setVisible(not is_empty)
        self.tabs.setVisible(not is_empty)
        self._compare.setEnabled(not is_empty)
        self.setFocusProxy(self.search if is_empty else self.table)
        self._offer_comparison()
        for tool in self._layer_tools:
            tool.setEnabled(bool(self.stack.selected))
        try:
            result = self._result()
        except InputError:
            self._show_unfinished()
        else:
            self.table.show_sheet(layer_sheet(result, brief=self.width() < _ROOMY))
            self.section.show_picture(section_diagram(result, self.section.held_scale))
            self._offer_row.setVisible(result.needs_numerical and not result.is_numerical)
        self._share_height()

    def answer(self) -> Answer:
        project = self.document.project
        if self._is_empty():
            return Answer(project.name_of("assemblies", self.key))
        # A lone edit is judged at once. In a run of them, as in a drag, moisture and the house wait for a pause.
        earlier = self.document.run_start
        try:
            with placed_as_in.using(None if self.document.variant else earlier):
                badges = assembly_badges(self.document.judging(self.key), self.key, postponing=earlier is not None)
        except InputError:
            badges = []
        return assembly_answer(project, self.key, badges)

    def receive(self, entry: Entry[Any]) -> None:
        typed_in = QApplication.focusWidget()
        if self.stack.insert_entry(entry) and isinstance(typed_in, QLineEdit):
            self.table.ask_thickness(typed_in)

    def can(self, action: EditAction) -> bool:
        return bool(self.stack.assembly.layers) if action == "select_all" else self.stack.can(action)

    def perform(self, action: EditAction) -> None:
        getattr(self.stack, action)()

    def context_commands(self) -> Sequence[ContextCommand]:
        stack, document = self.stack, self.document
        chosen, count, commands = stack.selected, len(stack.assembly.layers), []
        if chosen:
            commands += [
                ContextCommand(tr("Move inward"), "arrow-up", stack.move_inward, chosen[-1] >= len(chosen)),
                ContextCommand(tr("Move outward"), "arrow-down", stack.move_outward, chosen[0] < count - len(chosen)),
            ]
        if len(chosen) == 1:
            commands += self._inspector.extra_commands()
            if material := stack.chosen()[0].material:
                keep = partial(keep_material, document, material)
                commands += [
                    ContextCommand(tr("Replace the material…"), "find-replace", self._replace_material),
                    ContextCommand(tr("Keep the material in your library"), "bookshelf", keep),
                ]
        keep, is_built = partial(keep_construction, document, self.key), not self._is_empty()
        return [
            *commands,
            ContextCommand(tr("Flip"), "swap-horizontal", stack.flip, count > 0),
            ContextCommand(tr("Compare with a copy"), "compare-horizontal", self.comparison.with_copy, is_built),
            ContextCommand(tr("Keep the build-up in your library"), "bookshelf", keep, is_built),
        ]

    @catching_errors
    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        home, index = (self._upper, 1) if self.width() >= _ROOMY else (self._lower, 0)
        if has_moved := home.indexOf(self.section) < 0:
            home.insertWidget(index, self.section)
            self._follow()
        if has_moved or not self._is_split_by_hand:
            sizes = [round(self.width() * (1 - _SECTION_SHARE))]
            sizes.insert(index, round(self.width() * _SECTION_SHARE))
            home.setSizes(sizes)
        self._share_height()

    def _keyed_panel(self, make: Callable[[Document], "_Keyed"]) -> "_Keyed":
        panel = make(self.document)
        panel.show_assembly(self.key)
        return panel

    def _is_empty(self) -> bool:
        return not self.stack.assembly.layers and self.stack.assembly.u is None

    def _result(self) -> AssemblyResult:
        # The assembly as designed, whatever variant is in view, since that is what the page edits.
        return assembly_result(self.document.project, self.key)

    def _temperatures(self) -> list[Block]:
        return [temperature_diagram(self.document.project, self.key, by_resistance=self.by_resistance.isChecked())]

    def _network(self) -> list[Block]:
        result = self._result()
        inside, outside = result.conditions.inside, result.conditions.outside
        return [circuit_diagram(result.name, result.transmission, inside, outside), *network_notes(result)]

    def _working(self) -> list[Block]:
        result = self._result()
        return [
            *heat_verdict(self.document.judging(self.key), self.key).notes,
            assembly_facts(result),
            assembly_working(result),
        ]

    def _show_unfinished(self) -> None:
        layers = self.stack.assembly.layers
        places = [self.place, *((*self.place, "layers", index) for index in range(len(layers)))]
        names = [tr("Inside"), *(worded(layer_name(layer, self.document.project.materials)) for layer in layers)]
        self.table.show_sheet(Sheet("", [Column(tr("Layer"))], [[name] for name in names], places=places))
        self.section.show_picture(None)
        self._offer_row.hide()

    def _share_height(self) -> None:
        """The table gets what its rows need, and the drawings the rest."""
        splitter, height = self.tabs.parentWidget(), self.height() - self.card.height()
        least = _LEAST_WHEN_ROOMY * height if self.width() >= _ROOMY else 0
        most = min(
            _MOST_FOR_LAYERS * height, height - (_COMPARISON_HEIGHT if self.comparison.other else _RESULTS_HEIGHT)
        )
        tools = sum(each.sizeHint().height() for each in (self._offer_row, self._tools) if not each.isHidden())
        upper = tools + self.table.full_height
        upper = round(min(max(upper, least), most)) if upper <= most else tools + self.table.height_near(most - tools)
        if isinstance(splitter, QSplitter) and not self._is_split_by_hand and self._fitted != (upper, self.size()):
            self._fitted = upper, self.size()
            splitter.setStretchFactor(0, 0)
            splitter.setStretchFactor(1, 1)
            splitter.setSizes([upper, height - upper - splitter.handleWidth()])

    def _keep_split(self) -> None:
        self._is_split_by_hand = True

    def _offer_comparison(self) -> None:
        index, wanted = self.tabs.indexOf(self.comparison), self.comparison.other is not None
        if self.tabs.isTabVisible(index) != wanted:
            if self.tabs.currentIndex() == index:
                self.tabs.setCurrentIndex(0)
            self.tabs.setTabVisible(index, wanted)

    def _open_comparison(self) -> None:
        if self.comparison.other:
            self.tabs.setCurrentWidget(self.comparison)

    def _reveal_rule(self, tab: str) -> None:
        """The rule is in the inspector while no layer is selected."""
        if tab == tr("Working"):
            self.document.select(())

    def _layers(self) -> QWidget:
        stack = self.stack
        self._layer_tools = [
            button(tr("Move inward (Alt+Up)"), "arrow-up", stack.move_inward, text=False),
            button(tr("Move outward (Alt+Down)"), "arrow-down", stack.move_outward, text=False),
            button(tr("Duplicate layer"), "content-duplicate", stack.duplicate, text=False),
            button(tr("Delete layer"), "delete-outline", stack.delete, text=False),
        ]
        for tool, keys in zip(self._layer_tools, ("Alt+Up", "Alt+Down"), strict=False):
            tool.setShortcut(QKeySequence(keys))
        self._compare = menu_button(tr("Compare"), "compare-horizontal", self.comparison.fill)
        self._tools = row(
            self.search,
            menu_button(tr("Add"), "plus", self._fill_add_menu),
            None,
            *self._layer_tools,
            button(tr("Flip"), "swap-horizontal", stack.flip, text=False),
            self._compare,
        )
        if tools := self._tools.layout():
            tools.setContentsMargins(GAP, TIGHT, GAP, TIGHT)
        self.search.setMinimumWidth(self.search.fontMetrics().horizontalAdvance(self.search.placeholderText()) + 56)
        self._offer_row = row(self._offer, None, margin=TIGHT)
        page = QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        for widget, stretch in ((self._offer_row, 0), (self._tools, 0), (self._upper, 1), (self.empty, 1)):
            layout.addWidget(widget, stretch)
        return page

    def _empty_state(self) -> EmptyState:
        empty = EmptyState(
            "layers-plus",
            tr("Build it from inside to outside"),
            tr("Type a material's name above and press Enter, then its thickness and Enter, and go on to the next."),
            (tr("Add the first layer"), "plus", self.search.setFocus),
            (tr("Ready build-up…"), "bookshelf", self._take_ready),
        )
        MaterialDrops(empty, self.stack, lambda point: 0)
        return empty

    def _resistance_switch(self) -> QToolButton:
        switch = button(tr("Against resistance"), "omega", text=False)
        switch.setCheckable(True)
        switch.setToolTip(tooltip(tr("Draw each layer as wide as its resistance: the profile is then straight.")))
        switch.toggled.connect(self.temperatures.refresh)
        corner = row(switch)
        corner.setBackgroundRole(QPalette.ColorRole.Window)
        corner.setAutoFillBackground(True)
        self.tabs.setCornerWidget(corner, Qt.Corner.TopRightCorner)
        self.tabs.currentChanged.connect(lambda index: corner.setVisible(index == 0))
        return switch

    def _fill_add_menu(self, menu: QMenu) -> None:
        menu.addAction(tr("Material from the library…"), self._pick_material)
        for title, layer in other_layers().items():
            menu.addAction(title, partial(self._add, layer))

    def _add(self, layer: Layer) -> None:
        self.stack.insert([layer])

    def _adopt(self) -> None:
        place = (*self.place, "numerical")
        self.document.attempt(tr("Use the numerical U"), lambda project: edit.put(project, place, True))
        self.tabs.setCurrentWidget(self.studs)

    def _pick_material(self) -> None:
        if entry := pick(MaterialEntry):
            self.stack.insert_entry(entry)

    def _replace_material(self) -> None:
        if entry := pick(MaterialEntry):
            self.stack.replace_material(entry)

    def _take_ready(self) -> None:
        if entry := pick(ConstructionEntry, lambda entry: entry.table == "assemblies"):
            self.stack.become(entry)
