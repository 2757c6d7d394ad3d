"""The fields of a template, and the buttons that put a detail's ψ to use."""

from contextlib import suppress
from functools import partial

from PySide6.QtWidgets import QMenu

from thermogui.analysis.bridges.details import detail_result
from thermogui.analysis.bridges.templates.parts import parts_of
from thermogui.analysis.bridges.templates.windows import own_frame
from thermogui.analysis.plans.junctions import junction_psi
from thermogui.base.errors import InputError
from thermogui.base.language import labelled, tr
from thermogui.editing.bridges.templates import put_keeping_usual, usual_build
from thermogui.editing.bridges.uses import junction_of, plan_lengths, used_in_plan, used_on_facade
from thermogui.gui.design.controls import Label, button, fill_with, menu_text, tooltip
from thermogui.gui.design.menu_button import menu_button
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Panel
from thermogui.gui.widgets.forms import Form
from thermogui.gui.widgets.inputs import ChoiceField
from thermogui.gui.widgets.rows import LabelledRow
from thermogui.model import edit
from thermogui.model.bridges.details import Detail
from thermogui.model.bridges.templates import (
    BUILD_TITLES,
    JUNCTION_TITLES,
    KIND_BUILDS,
    KIND_FIELDS,
    Build,
    JunctionKind,
    Template,
)
from thermogui.model.plans.junctions import Junction
from thermogui.presentation.bridges.templates import derived_choices
from thermogui.presentation.drawing.scales import SMALL
from thermogui.units import quantities as q
from thermogui.units.display import show

_BUILT_OF = ("wall", "floor", "roof", "window")


class TemplateForm(Panel):
    """It is empty for a detail that has no template."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._build = ChoiceField(self._set_build)
        self._build.setObjectName("template.build")
        self._build.setAccessibleName(tr("Built as"))
        self._build.setToolTip(tooltip(tr("The usual way follows the wall and what meets it.")))
        self._build_row, self._derived = LabelledRow(tr("Built as"), self._build), Label(size=SMALL, muted=True)
        built_of = Form(document, lambda: document.current, _built_of, setter=put_keeping_usual)
        sizes = Form(document, lambda: document.current, self._sizes)
        fill_with(self, built_of, self._build_row, sizes, self._derived)

    def refresh(self) -> None:
        project, left_open = self.document.project, []
        template = project.details[str(self.document.current[1])].template
        self._build_row.setVisible(bool(template and template.kind in KIND_BUILDS))
        if template:
            self._build.show_choices(self._builds(template), template.build)
            with suppress(InputError):
                derived = derived_choices(project, template)
                left_open = [each for name, each in derived.items() if name != "build" and not getattr(template, name)]
        self._derived.say("\n".join(labelled(label, value) for label, value in left_open))
        self._derived.setVisible(bool(left_open))

    def _builds(self, template: Template) -> list[tuple[Build | None, str]]:
        usual, builds = usual_build(self.document.project, template), KIND_BUILDS.get(template.kind, ())
        return [
            (each, tr("{way} (usual)", way=tr(BUILD_TITLES[each])) if each == usual else tr(BUILD_TITLES[each]))
            for each in dict.fromkeys((*builds, template.build))
        ]

    def _sizes(self, detail: Detail) -> list[str]:
        if (template := detail.template) is None:
            return []
        hidden = {*_BUILT_OF, "build", *(["profile"] if own_frame(self.document.project, template) else [])}
        with suppress(InputError):
            hidden |= parts_of(self.document.project, template).idle_fields
        return [f"template.{name}" for name in KIND_FIELDS[template.kind] if name not in hidden]

    def _set_build(self, build: Build | None) -> None:
        place = (*self.document.current, "template", "build")
        self.document.attempt(
            tr("Change {field}", field=tr("Built as")), lambda project: edit.put(project, place, build)
        )


class UseButtons(Panel):
    """One click gives the plan's junction of this kind the detail's ψ; a menu does so for one façade."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._lengths: dict[JunctionKind, float] = {}
        self._plan = button(tr("Use in the plan"), "floor-plan", self._use_own_kind, kind="outlined")
        self._choice = menu_button(tr("Use in the plan"), "floor-plan", self._list_junctions, kind="outlined")
        self._where = Label(size=SMALL, muted=True)
        self._facade = menu_button(tr("Use on a façade"), "wall", self._list_facades, kind="outlined")
        fill_with(self, self._plan, self._choice, self._where, self._facade)

    @property
    def _key(self) -> str:
        return str(self.document.current[1])

    def refresh(self) -> None:
        project, key, has_psi = self.document.project, self._key, False
        is_flat, own = (
            project.details[key].dimensions == 2 and not project.details[key].frame,
            junction_of(project, key),
        )
        with suppress(InputError):
            has_psi = is_flat and detail_result(project, key).excess() is not None
        self._lengths = plan_lengths(project, key) if has_psi else {}
        taken = [kind for kind, each in project.building.junctions.given.items() if each.detail == key]
        self._plan.setVisible(bool(self._lengths and own))
        self._choice.setVisible(bool(self._lengths and not own))
        self._plan.setEnabled(own not in taken)
        label = tr("It counts for") if taken else tr("The plan has")
        shown = [kind for kind in self._lengths if kind in taken or kind == own]
        lines = [labelled(label, self._title(kind)) for kind in shown]
        if "plinth" in shown:
            psi = junction_psi(project, "plinth", Junction.new(detail=key))
            lines.append(labelled(tr("ψ from the floor's top"), show(psi, q.PSI)))
        self._where.say("\n".join(lines))
        self._where.setVisible(bool(shown))
        self._facade.setVisible(is_flat and bool(project.facades))
        self._facade.setEnabled(has_psi)

    def _title(self, kind: JunctionKind) -> str:
        return f"{tr(JUNCTION_TITLES[kind])}, {show(self._lengths[kind], q.LENGTH)}"

    def _list_junctions(self, menu: QMenu) -> None:
        for kind in self._lengths:
            menu.addAction(menu_text(self._title(kind)), partial(self._use_in_plan, kind))

    def _use_own_kind(self) -> None:
        if kind := junction_of(self.document.project, self._key):
            self._use_in_plan(kind)

    def _use_in_plan(self, kind: JunctionKind) -> None:
        self.document.attempt(tr("Use in the plan"), lambda project: used_in_plan(project, self._key, kind))

    def _list_facades(self, menu: QMenu) -> None:
        for key, facade in self.document.project.facades.items():
            if not facade.detached:
                menu.addAction(menu_text(facade.name or key), partial(self._use_on, key))

    def _use_on(self, facade: str) -> None:
        try:
            project, bridge = used_on_facade(self.document.project, self._key, facade)
        except InputError as error:
            self.document.said.emit(error.reason)
            return
        page = ("facades", facade)
        self.document.apply(tr("Add a linear bridge"), project, page=page, select=[(*page, "bridges", bridge)])
        self.document.said.emit(tr("The bridge follows the detail. Check its length."))


def _built_of(detail: Detail) -> list[str]:
    return [f"template.{name}" for name in _BUILT_OF if detail.template and name in KIND_FIELDS[detail.template.kind]]
