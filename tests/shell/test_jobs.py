"""Background work: it converges, keeps to its thread, and ends with the window."""

import gc
import threading
import weakref
from collections import Counter

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QObject

from tests import driving
from thermogui.analysis.conduction import solutions
from thermogui.base.progress import advance
from thermogui.gui.session import jobs, refining
from thermogui.physics.conduction import refinement
from thermogui.physics.conduction.body import Unsolvable

DETAIL = """[details.d{number}]
blocks = [{{ conductivity = {conductivity}, from = [0, 0], to = [0.3, 1] }}]
environments = [{{ key = "inside", from = [-1, 0], to = [0, 1] }}, {{ key = "outside", from = [0.3, 0], to = [1, 1] }}]
"""


def details(count, first_conductivity):
    return "format = 1\n" + "".join(DETAIL.format(number=n, conductivity=first_conductivity + n) for n in range(count))


def converge(window, qtbot):
    """Refine until the warnings, which look at every detail, ask for nothing more."""
    for _ in range(3):
        window.status.review()
        driving.refined(window, qtbot)
    window.status.review()
    assert not refining.refiner(window.document).busy


@pytest.fixture
def solved(monkeypatch):
    """How often each body was refined."""
    counts, refined = Counter(), refinement.refined
    monkeypatch.setattr(refinement, "refined", lambda body: counts.update([body]) or refined(body))
    return counts


def test_each_field_of_129_details_is_solved_once(window, qtbot, solved):
    driving.load(window, details(129, 0.111))
    converge(window, qtbot)
    # One field for the flows, and one for mould.
    assert (len(solved), set(solved.values())) == (2 * 129, {1})
    assert not [text for _, text in window.status.notices if "coarse" in text]


@pytest.mark.parametrize(("bodies", "cells"), [(1, 10**9), (100, 1)], ids=["count", "cells"])
def test_fields_past_the_caches_limit_outlast_edits_but_not_the_project(
    window, qtbot, monkeypatch, solved, bodies, cells
):
    monkeypatch.setattr(solutions, "_refined", solutions._Cache(bodies, cells))
    lasting = refining.refiner(window.document)._lasting
    driving.load(window, details(4, 0.222 + bodies))
    converge(window, qtbot)
    lasting.timeout.emit()
    for outside in ("-6", "-7"):
        driving.type_into(window.conditions.outside, outside)
    converge(window, qtbot)
    assert list(solved.values()) == [1] * 8
    for_mould = [weakref.ref(solutions.solution_of(body)) for body in solved if body.airs[0].least_film]
    driving.load(window, "format = 1")
    lasting.timeout.emit()
    assert len(for_mould) == 4 and sum(each() is not None for each in for_mould) <= 1


def test_bodies_without_a_solution_are_tried_once(window, qtbot, monkeypatch):
    def fail(body):
        tried.append(body)
        raise Unsolvable

    tried = []
    monkeypatch.setattr(refinement, "refined", fail)
    monkeypatch.setattr(solutions, "_refined", solutions._Cache(1, 1))
    driving.load(window, details(3, 0.333))
    converge(window, qtbot)
    assert len(tried) == len(set(tried))
    assert sum("do not balance" in text for _, text in window.status.notices) == 3


def test_the_collector_stays_off_until_the_main_thread_has_seen_the_worker_end(qtbot):
    parent = QObject()
    job = jobs.Job(gc.isenabled, parent)
    with qtbot.waitSignal(job.done) as done:
        job.start()
        assert jobs.wait_for_all(60) and not gc.isenabled()
    assert (done.args, gc.isenabled()) == ([False], True)


def test_what_an_abandoned_job_holds_is_freed_on_the_main_thread(qtbot):
    parent, held, go_on, freed_on = QObject(), QObject(), threading.Event(), []
    weakref.finalize(held, lambda: freed_on.append(threading.current_thread()))
    jobs.Job(lambda held=held: go_on.wait(60), parent).start()
    del held
    parent.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    go_on.set()
    qtbot.waitUntil(lambda: bool(freed_on))
    assert (freed_on, gc.isenabled()) == ([threading.main_thread()], True)


def test_quitting_cancels_the_jobs_and_starts_no_other(window, qtbot):
    def endless(name):
        started.append(name)
        for _ in range(6000):
            advance(0)
            threading.Event().wait(0.01)

    started, keeper = [], refining.refiner(window.document)
    keeper.ask(endless, "running")
    keeper.ask(endless, "waiting")
    jobs.Job(lambda: endless("report"), window).start()
    qtbot.waitUntil(lambda: len(started) == 2)
    driving.press(window, "Ctrl+Q")
    assert jobs.wait_for_all(30)
    driving.settle()
    assert jobs.wait_for_all(0) and sorted(started) == ["report", "running"]


def test_an_edit_that_changes_nothing_does_not_leave_drafts_as_final(window, qtbot, solved):
    driving.load(window, details(2, 0.333))
    driving.go_to(window, "conditions")
    window.status.review()
    window.document.apply("Nothing", window.document.project.replace())
    qtbot.waitUntil(lambda: window.status.reviewer.is_final, timeout=60_000)
    assert len(solved) == 2 * 2


def test_a_job_ends_also_when_a_compiled_library_panics(qtbot):
    class Panic(BaseException):
        """As Rust's, which is no Exception."""

    def work():
        raise Panic

    job = jobs.Job(work, parent := QObject())
    with qtbot.captureExceptions() as raised, qtbot.waitSignal(job.ended):
        job.start()
    assert [kind for kind, *_ in raised] == [Panic] and gc.isenabled() and parent
