"""Importing a model into the open project, and exporting its constructions."""

from pathlib import Path

from PySide6.QtWidgets import QDialog, QFileDialog, QVBoxLayout

from thermogui.base.language import tr
from thermogui.exchange.building_models.merging import merged
from thermogui.gui.design.controls import Label, ask_where, button_box, front_window, tell
from thermogui.gui.features.exchange.building_models.preview import ImportDialog
from thermogui.gui.features.exchange.building_models.remarks import RemarkList
from thermogui.gui.session.document import Document
from thermogui.gui.session.files import first_page, usual_folder
from thermogui.model.schema.table import free_key


def import_model(document: Document) -> None:
    kinds = tr("Building models") + " (*.idf *.epJSON *.json *.xml *.gbxml *.ifc);;" + tr("All files") + " (*)"
    names, _ = QFileDialog.getOpenFileNames(front_window(), tr("Import a model"), str(usual_folder(document)), kinds)
    if not names:
        return
    dialog = ImportDialog([Path(name) for name in names], document.project)
    accepted, imported, failure = dialog.exec(), dialog.imported, dialog.failure
    dialog.deleteLater()
    if failure:
        tell(tr("Import a model"), failure)
    elif accepted and imported:
        project, addition = merged(document.project, imported.project)
        page = ("building",) if addition.rooms else first_page(addition)
        document.apply(tr("Import {name}", name=addition.name), project, page=page)


def export_constructions(document: Document) -> None:
    from thermogui.exchange.building_models.energyplus.export import write_idf

    wish = usual_folder(document) / f"{free_key(document.project.name or 'constructions', ())}.idf"
    if not (chosen := ask_where(tr("Export"), wish, {"EnergyPlus (*.idf)": "idf"})):
        return
    path, _ = chosen
    remarks = write_idf(document.project, path)
    document.said.emit(tr("Wrote {file}", file=path))
    if remarks:
        dialog, listing = QDialog(front_window()), RemarkList()
        dialog.setWindowTitle(tr("Export"))
        dialog.resize(760, 420)
        listing.show_remarks(remarks)
        buttons = button_box(dialog, can_cancel=False)
        buttons.buttons()[0].setAccessibleName(buttons.buttons()[0].text().replace("&", ""))
        buttons.accepted.connect(dialog.accept)
        layout = QVBoxLayout(dialog)
        for widget in (Label(tr("{file} is written, with these simplifications.", file=path.name)), listing, buttons):
            layout.addWidget(widget)
        dialog.exec()
        dialog.deleteLater()
