"""The page that ranks typical upgrades."""

from thermogui.base.language import tr
from thermogui.figures.variant_pages import upgrade_blocks
from thermogui.gui.block_view import BlockView
from thermogui.gui.document import Document
from thermogui.gui.editor import Editor
from thermogui.gui.widgets import Label, column


class UpgradesPage(Editor):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.ranking = BlockView(document, lambda: upgrade_blocks(document.shown))
        title = Label(tr("What would a typical upgrade of each construction save?"), bold=True)
        self.arrange(column(title, self.ranking, margin=8))
