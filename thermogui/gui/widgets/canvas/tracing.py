"""A picture behind a façade or a storey: putting it there, scaling it by two points, and moving it."""

from dataclasses import replace
from math import dist
from pathlib import Path

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter, QTransform
from PySide6.QtWidgets import QCheckBox, QDialog, QFileDialog, QLineEdit, QVBoxLayout

from thermogui.base.errors import InputError
from thermogui.base.language import tr
from thermogui.gui.design.controls import Label, button_box, front_window
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.canvas.gestures import Gesture
from thermogui.gui.widgets.canvas.pictures import decoded, encoded, read_picture, reduced
from thermogui.gui.widgets.inputs import read_typed
from thermogui.model import edit
from thermogui.model.facades import arranging
from thermogui.model.facades.facade import Facade
from thermogui.model.facades.underlay import Underlay
from thermogui.model.schema.annotations import SIZE
from thermogui.physics import plane
from thermogui.presentation.drawing.sketch import Point, Shape, Sketch
from thermogui.presentation.drawing.style import LIGHT
from thermogui.presentation.drawing.view import View
from thermogui.units import quantities as q
from thermogui.units.display import unit_of

_SHEER = 0.22


def put_behind(document: Document, bounds: plane.Bounds) -> bool:
    """Asks for a file, and lays it behind the current entry at about this size."""
    kinds = tr("Pictures and PDF") + " (*.png *.jpg *.jpeg *.bmp *.gif *.tif *.tiff *.webp *.pdf)"
    name, _ = QFileDialog.getOpenFileName(front_window(), tr("Trace a picture"), "", kinds)
    if not name or (image := read_picture(Path(name))) is None:
        return False
    left, bottom, right, top = bounds
    width = round(max(right - left, (top - bottom) * image.width() / image.height()), 2)
    underlay = {"name": Path(name).name, "picture": encoded(image), "width": width, "x": left, "y": bottom}
    document.apply(
        tr("Trace a picture"), edit.put(document.project, (*document.current, "underlay"), underlay), select=()
    )
    return True


def turn(document: Document) -> None:
    if underlay := _underlay(document):
        picture = encoded(decoded(underlay.picture).transformed(QTransform().rotate(90)))
        _set(document, tr("Turn the picture"), underlay.replace(picture=picture, width=_height(underlay)))


def remove(document: Document) -> None:
    _set(document, tr("Remove the picture"), None)


def outline(underlay: Underlay) -> plane.Outline:
    return plane.rectangle(underlay.x, underlay.y, underlay.width, _height(underlay))


def paint_underlay(painter: QPainter, view: View, underlay: Underlay) -> None:
    left, bottom, right, top = plane.bounds(outline(underlay))
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    area = QRectF(QPointF(*view.at(left, top)), QPointF(*view.at(right, bottom)))
    painter.drawImage(area, reduced(underlay.picture, area.width() * painter.device().devicePixelRatioF()))


def make_sheer(sketch: Sketch) -> None:
    """Lets the picture show through the wall and its parts, which are the shapes with a line around them."""
    sketch.marks = [
        replace(mark, opacity=_SHEER, hatch="none", stroke=LIGHT.accent)
        if isinstance(mark, Shape) and mark.fill and mark.stroke
        else mark
        for mark in sketch.marks
    ]


def moving(document: Document, start: Point) -> Gesture | None:
    if not (underlay := _underlay(document)):
        return None
    place, project = (*document.current, "underlay"), document.project

    def follow(point: Point) -> None:
        moved = underlay.scaled(start, 1, point)
        gesture.outlines = [outline(moved)]
        document.preview(edit.put(project, place, moved))

    gesture = Gesture(follow, lambda: document.apply(tr("Move the picture"), document.project))
    return gesture


def ask_for_scale(document: Document, first: Point, second: Point) -> None:
    if not (underlay := _underlay(document)):
        return
    dialog = QDialog(front_window())
    dialog.setWindowTitle(tr("Scale the picture"))
    question, problem = tr("How far apart are the two points, in reality?"), Label()
    length = QLineEdit(placeholderText=unit_of(q.LENGTH))
    length.setAccessibleName(question)
    anchor = QCheckBox(tr("They are the façade's lower corners: give it this width"))
    entry = edit.get(document.project, document.current)
    is_sizable = isinstance(entry, Facade) and not entry.is_planned
    anchor.setHidden(not is_sizable)
    anchor.setChecked(is_sizable and abs(first[1] - second[1]) < 0.1 * abs(first[0] - second[0]))
    buttons = button_box(dialog)
    layout = QVBoxLayout(dialog)
    for widget in (Label(question), length, anchor, problem, buttons):
        layout.addWidget(widget)

    def accept() -> None:
        project, place = document.project, document.current
        try:
            facade, width = edit.get(project, place), read_typed(length.text(), SIZE)
            left = to = min(first, second)
            if anchor.isChecked():
                facade = arranging.Sizes.of(facade).replace(width=width).given_to(facade)
                to = arranging.extent([facade])[:2]
            facade = facade.replace(underlay=underlay.scaled(left, width / dist(first, second), to))
        except InputError as error:
            problem.say(error.reason, "bad")
        else:
            document.apply(tr("Scale the picture"), edit.put(project, place, facade))
            next_step = tr("Now drag the wall's top to the picture's, or pick Outline; then draw the windows.")
            document.said.emit(next_step if is_sizable else tr("Now draw over the picture."))
            dialog.accept()

    buttons.accepted.connect(accept)
    buttons.rejected.connect(dialog.reject)
    dialog.exec()
    dialog.deleteLater()


def _underlay(document: Document) -> Underlay | None:
    found: Underlay | None = edit.get(document.project, (*document.current, "underlay"))
    return found


def _height(underlay: Underlay) -> float:
    image = decoded(underlay.picture)
    return underlay.width * (image.height() or 1) / (image.width() or 1)


def _set(document: Document, label: str, underlay: Underlay | None) -> None:
    document.attempt(label, lambda project: edit.put(project, (*document.current, "underlay"), underlay))
