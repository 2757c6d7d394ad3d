from pathlib import Path

import thermogui
from thermogui.gui.design.theme import icon
from thermogui.gui.features.exchange.dialog import PreviewDialog


def test_icons_are_drawn_from_the_shipped_font(qapp):
    wall, door = (icon(name).pixmap(32).toImage() for name in ("wall", "door"))
    # A font that did not load would draw the same empty box for both.
    assert wall != door


def test_the_buttons_of_dialogs_have_no_stock_icons(window):
    assert all(each.icon().isNull() for each in PreviewDialog("", window).buttons.buttons())
    sources = Path(thermogui.__file__).parent.rglob("*.py")
    assert [path.name for path in sources if "QDialogButtonBox(" in path.read_text(encoding="utf-8")] == ["controls.py"]
