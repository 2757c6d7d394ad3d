"""Free networks in the window."""

from functools import partial

from thermogui.base.language import mark, tr
from thermogui.gui.features.declarations import Command, Group, add_entry
from thermogui.gui.session.document import Document
from thermogui.gui.widgets.editor import Editor
from thermogui.model import edit
from thermogui.model.networks import Network
from thermogui.model.project import CONSTRUCTION_TABLES, Project
from thermogui.presentation.drawing.sketch import Sketch


def _with_network(network: Network, project: Project) -> tuple[Project, str]:
    return edit.add(project, ("networks",), "network", network)


def _add(document: Document, network: Network) -> None:
    add_entry("networks", partial(_with_network, network), document)


def _with_two_nodes(project: Project) -> tuple[Project, str]:
    nodes = {
        "inside": {"name": tr("Warm side"), "temperature": project.conditions.inside, "x": 60, "y": 140},
        "outside": {"name": tr("Cold side"), "temperature": project.conditions.outside, "x": 560, "y": 140},
    }
    name = tr("Network {number}", number=len(project.networks) + 1)
    return _with_network(Network.new(name=name, nodes=nodes), project)


def _cooling(document: Document) -> None:
    from thermogui.editing.networks import cooling_network

    in_room = document.current[0] == "rooms" and len(document.current) == 2
    _add(document, cooling_network(document.shown, str(document.current[1]) if in_room else None))


def _open_as_network(document: Document) -> None:
    from thermogui.editing.networks import construction_network, facade_network, house_network

    if document.current[0] in ("building", "rooms"):
        _add(document, house_network(document.shown))
        return
    make = facade_network if document.current[0] == "facades" else construction_network
    _add(document, make(document.shown, str(document.current[1])))


def _editor(document: Document) -> Editor:
    from thermogui.gui.features.networks.editor import NetworkEditor

    return NetworkEditor(document)


def _headline(project: Project, key: str) -> str:
    from thermogui.presentation.networks.answers import network_headline

    return network_headline(project, key)


def _thumbnail(project: Project, key: str, sketch: Sketch) -> None:
    from thermogui.presentation.networks.diagram import network_thumbnail

    network_thumbnail(project, key, sketch)


GROUPS = (
    Group(
        "networks",
        mark("Networks"),
        "graph-outline",
        editor=_editor,
        headline=_headline,
        thumbnail=_thumbnail,
        new=(
            Command(
                "new-network", mark("Network"), partial(add_entry, "networks", _with_two_nodes), "add", "graph-outline"
            ),
            Command("new-cooling", mark("House or open room, with the heating off"), _cooling, "add", "radiator-off"),
        ),
        hint=mark("Draw any network of resistances, heat sources and capacities."),
    ),
)
COMMANDS = (
    Command(
        "open-as-network",
        mark("Open as network"),
        _open_as_network,
        icon="graph-outline",
        enabled=lambda document: (
            document.current[0] in ("building", "rooms")
            or (len(document.current) == 2 and document.current[0] in ("facades", *CONSTRUCTION_TABLES))
        ),
    ),
)
