import os
import subprocess
import sys
import threading
import weakref
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from queue import SimpleQueue

import pytest

import machsel
from machsel.resources import locate
from machsel.shelf import Shelf
from machsel.solver.settings import Settings
from machsel.solver.solve import solve
from machsel.text import use_language
from machsel.ui.common.errors import Mishap
from machsel.ui.language.languages import Translated
from machsel.ui.worker import client
from tests.ui.solving.test_solving import hard_shop
from tests.ui.worker import searches

QUICK = Settings(iterations=300, threads=1)


def call(search, *arguments, **keywords):
    return client.in_worker(search, *arguments, **{"stop": threading.Event(), **keywords})


@pytest.fixture
def problem():
    return machsel.load(locate("printshop"))


@pytest.mark.parametrize("method", ["auto", "hiker"])
def test_the_worker_finds_the_plan_that_a_plain_call_finds(problem, method):
    settings = replace(QUICK, method=method)
    here, there = solve(problem, settings), call(solve, problem, settings)
    assert there == here and there.found
    assert [list(s.schedule) for s in there.walk] == [list(s.schedule) for s in here.walk]
    assert bool(there.walk) == (method == "hiker")


def test_bad_input_comes_back_with_its_faults(problem):
    with pytest.raises(machsel.InputError, match="a deadline or a due date is needed") as caught:
        call(solve, replace(problem, deadline=None))
    assert caught.value.faults[0].path == ("deadline",)


def test_sentences_are_in_the_language_of_the_window():
    before = use_language(Translated("pl"))
    try:
        assert call(searches.words) == ("Zatrzymaj", "1,5")
    finally:
        use_language(before)
    assert call(searches.words) == ("Stop", "1.5")


def test_the_shelf_is_kept_in_step_and_objects_stay_themselves(problem):
    shelf, reports = Shelf(), []
    plan = call(searches.solve_then, "", problem, QUICK, shelf=shelf, on_progress=reports.append)
    (entry,) = shelf.entries
    assert entry.problem is problem and entry.plan is plan is reports[0]
    [(its_problem, its_plan)], start = call(searches.shelved, shelf=shelf)
    assert its_problem is problem and its_plan is plan and start is plan.schedule


def test_what_the_window_drops_is_freed(problem):
    copy = replace(problem)
    assert call(searches.echo, copy) is copy
    gone = weakref.ref(copy)
    del copy
    call(searches.echo, None)
    assert gone() is None


def test_plans_that_are_dropped_while_more_arrive_are_all_heard(problem):
    plan, seeds = solve(problem, QUICK), []
    call(searches.make_plans, plan, 500, on_progress=lambda each: seeds.append(each.seed))
    assert seeds == list(range(500))


def test_searches_run_at_once_and_stop_one_by_one():
    stops, running = [threading.Event(), threading.Event()], SimpleQueue()
    with ThreadPoolExecutor() as pool:
        first, second = (
            pool.submit(call, searches.until_stopped, stop=stop, on_progress=running.put)
            for stop in stops
        )
        assert running.get(timeout=60) == running.get(timeout=60) != os.getpid()
        stops[1].set()
        assert second.result() and not first.done()
        stops[0].set()
        assert first.result()


@pytest.mark.parametrize("ending", ["crash", "no memory"])
def test_a_dead_worker_costs_no_plan_and_is_replaced(problem, ending):
    shelf = Shelf()
    with pytest.raises(Mishap, match="ended unexpectedly"):
        call(searches.solve_then, ending, problem, QUICK, shelf=shelf)
    assert shelf.best(problem) == solve(problem, QUICK)
    assert call(searches.shelved, shelf=shelf)[0] == [(problem, shelf.best(problem))]


def test_a_worker_that_dies_as_it_starts_is_noticed_and_replaced():
    client.end_worker()
    worker = client.start_worker()
    worker.process.kill()
    # More than a pipe holds, so this would wait for ever for a reader.
    sender = threading.Thread(target=worker.send, args=("x" * 1_000_000,), daemon=True)
    sender.start()
    for thread in (sender, worker.listener):
        thread.join(60)
        assert not thread.is_alive()
    assert call(searches.echo, 5) == 5


def test_a_killed_window_leaves_no_worker_behind(request):
    script = (
        "import threading; from machsel.ui.worker.client import in_worker; "
        "from tests.ui.worker.searches import until_stopped; "
        "in_worker(until_stopped, stop=threading.Event(), on_progress=print)"
    )
    command = [sys.executable, "-u", "-c", script]
    with subprocess.Popen(command, cwd=request.config.rootpath, stdout=subprocess.PIPE) as window:
        assert int(window.stdout.readline()) != window.pid
        window.kill()
        # The output ends only when every process that has inherited it has ended.
        window.communicate(timeout=30)


def test_the_window_tells_of_a_crash_keeps_its_plan_and_solves_again(
    window, open_project, wait, settle, read_message
):
    session = window.session
    open_project(hard_shop())
    window.options.objective.choose("makespan")
    window.options.seconds.setValue(3600)
    window.commands["solve"].trigger()
    wait(lambda: session.plans.best)
    before = session.plans.best.plan.makespan
    client.end_worker()
    assert "The project and the best plan so far are kept." in read_message()
    assert not session.work.solving and session.plans.best.plan.makespan <= before
    window.commands["solve"].trigger()
    wait(lambda: session.work.progress and session.work.progress.plan)
    assert session.work.progress.plan.makespan <= before
    window.commands["stop"].trigger()
    settle()
