"""The tabs of results that a drag changes most. Meanwhile they do only the work that shows."""

from collections.abc import Callable
from itertools import compress, count
from operator import ne

from thermogui.analysis.facades.losses import FacadeResult
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.block_view import BlockView
from thermogui.gui.widgets.picture_view import PictureView
from thermogui.gui.widgets.sheet_view import SheetView
from thermogui.presentation.circuit import EVERYWHERE
from thermogui.presentation.facades.pages import network_diagrams
from thermogui.presentation.facades.tables import loss_sheet


class Results(BlockView):
    def follow_drag(self, result: FacadeResult) -> None:
        self.refresh()


class Losses(Results):
    def __init__(self, document: Document, result: Callable[[], FacadeResult]) -> None:
        super().__init__(document, lambda: [loss_sheet(document.shown, result())])
        self._is_ahead = False

    def refresh(self) -> None:
        super().refresh()
        # The view paints only what differs from the last sheet that it was given, and knows nothing of a drag's.
        if self._is_ahead and isinstance(view := self.widgets[0], SheetView):
            view.viewport().update()
        self._is_ahead = False

    def follow_drag(self, result: FacadeResult) -> None:
        """While the rows keep their order, the columns keep their widths and only changed cells are painted."""
        view, sheet = self.widgets[0], loss_sheet(self.document.shown, result)
        if isinstance(view, SheetView) and (len(view.table.order), view.table.sheet.columns) == (
            len(sheet.rows),
            sheet.columns,
        ):
            table, port, order = view.table, view.viewport(), view.table.order
            last = view.rowAt(port.height() - 1) % (len(order) + 1)
            rows = {*range(max(view.rowAt(0), 0), last + 1), len(order)}
            before = {row: table.texts(row) for row in rows}
            table.show_sheet(sheet)
            self._is_ahead = True
            for row, texts in before.items():
                for column in compress(count(), map(ne, texts, table.texts(row))):
                    cell = view.visualRect(table.index(row, column))
                    if row == len(order):
                        # Wherever it is pinned.
                        cell.setTop(min(cell.top(), port.height() - 3 * cell.height()))
                    port.update(cell)
            if table.order == order:
                return
        self.refresh()


class Network(Results):
    def __init__(self, document: Document, result: Callable[[], FacadeResult]) -> None:
        super().__init__(document, lambda: network_diagrams(document.shown, result()))

    def follow_drag(self, result: FacadeResult) -> None:
        """Only the branches in view are drawn."""
        views = [each for each in self.widgets if isinstance(each, PictureView)]
        seen = views[0].visibleRegion().boundingRect() if len(views) == 1 else None
        diagrams = network_diagrams(
            self.document.shown, result, seen=(seen.top(), seen.bottom()) if seen else EVERYWHERE
        )
        if [each.picture and each.picture.title for each in views] == [each.title for each in diagrams]:
            for view, diagram in zip(views, diagrams, strict=True):
                view.show_picture(diagram)
        else:
            self.refresh()
