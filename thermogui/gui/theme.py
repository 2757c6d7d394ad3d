"""Light and dark colours, and icons."""

from PySide6.QtGui import QColor, QFontDatabase, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from thermogui.base.setting import Setting
from thermogui.figures.style import DARK, LIGHT, Palette, font_file

colours: Setting[Palette] = Setting(LIGHT)


def icon(name: str) -> QIcon:
    """An icon of the mdi6 set, in a grey that suits both themes."""
    if not name:
        return QIcon()
    import qtawesome

    return QIcon(qtawesome.icon(f"mdi6.{name}", color="#6f7b88", color_disabled="#506f7b88"))


def load_fonts() -> None:
    for bold in (False, True):
        QFontDatabase.addApplicationFont(str(font_file(bold)))


def apply_theme(dark: bool) -> None:
    theme = DARK if dark else LIGHT
    colours.set(theme)
    window = QColor("#292e34" if dark else "#f3f4f6")
    palette, role = QPalette(window, window), QPalette.ColorRole
    for roles, colour in (
        ((role.Base, role.ToolTipBase), theme.paper),
        ((role.AlternateBase,), "#252a30" if dark else "#f7f8fa"),
        ((role.Text, role.WindowText, role.ButtonText, role.ToolTipText), theme.ink),
        ((role.PlaceholderText,), theme.muted),
        ((role.Link, role.Accent), theme.accent),
        ((role.Highlight,), "#2d5a8c" if dark else "#cfe3fa"),
        ((role.HighlightedText,), theme.ink),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#8a939c"))
    if QApplication.style().name() != "fusion":
        QApplication.setStyle("Fusion")
    QApplication.setPalette(palette)
