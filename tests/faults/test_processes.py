"""Processes are killed, frozen and terminated; the job goes on."""

import signal

import pytest

from tests.support.problems import easy, endless
from tests.support.servers import eventually
from tests.support.service import family, is_gone, signal_all


def running_with_a_plan(service):
    job = service.submit(endless())
    return job, service.result(job)["kpis"]["makespan"]


def goes_on(service, job, attempt, makespan):
    service.until(job, lambda now: now["state"] == "running" and now["attempt"] >= attempt)
    assert service.stop(job)["state"] == "succeeded"
    assert service.result(job)["kpis"]["makespan"] <= makespan


@pytest.mark.full
def test_a_solver_that_always_crashes_fails_its_job_with_the_cause_and_keeps_its_plan(service):
    job, makespan = running_with_a_plan(service)
    for attempt in (1, 2, 3):
        service.solver_of(job, attempt).kill()
    ended = service.ended(job)
    assert (ended["state"], ended["attempt"], ended["error"]["code"]) == ("failed", 3, "solver_crashed")
    assert "signal 9" in ended["error"]["message"]
    result = service.result(job)
    assert (result["stopped_by"], result["kpis"]["makespan"] <= makespan) == ("error", True)
    assert service.solve(easy())["status"] == "optimal"


@pytest.mark.full
def test_a_solver_past_its_memory_cap(new_service):
    service = new_service(memory_mb=1, max_attempts=2).start()
    ended = service.ended(service.submit(endless()))
    assert (ended["state"], ended["attempt"], ended["error"]["code"]) == ("failed", 2, "out_of_memory")


@pytest.mark.full
def test_kill_9_of_each_process_in_turn(new_service, column):
    service = new_service(column, lease_seconds=3, max_attempts=9).start()
    job, makespan = running_with_a_plan(service)

    solver = service.solver_of(job)
    loader = solver.parent()
    loader.parent().kill()
    eventually(lambda: is_gone(solver) and is_gone(loader), "the Celery worker's orphans to end")
    service.solver_of(job, start=2)

    everyone = family(service.worker) + family(service.gateway)
    signal_all(everyone, signal.SIGKILL)
    eventually(lambda: all(map(is_gone, everyone)))
    service.start().solver_of(job, start=3)

    everyone = family(service.worker) + family(service.gateway)
    service.worker.kill()
    service.gateway.kill()
    eventually(lambda: all(map(is_gone, everyone)), "all orphans to end")
    service.start().solver_of(job, start=4)
    goes_on(service, job, 2, makespan)


@pytest.mark.full
def test_sigterm_hands_the_job_back_without_using_an_attempt(new_service, column):
    service = new_service(column, lease_seconds=1000, max_attempts=1).start_gateway()
    worker = service.spawn("worker")
    job, makespan = running_with_a_plan(service)
    everyone = family(worker)
    worker.terminate()
    assert worker.wait(120) == 0
    eventually(lambda: all(map(is_gone, everyone)))
    assert service.until(job, lambda now: now["state"] == "queued")["attempt"] == 0
    assert service.result(job)["stopped_by"] is None
    service.spawn("worker")
    goes_on(service, job, 1, makespan)


@pytest.mark.full
def test_a_worker_that_wakes_after_losing_its_lease_writes_nothing(new_service):
    service = new_service("production", lease_seconds=3).start()
    job, makespan = running_with_a_plan(service)
    solver, frozen = service.solver_of(job), family(service.worker)
    signal_all(frozen, signal.SIGSTOP)
    service.spawn("worker")
    goes_on(service, job, 2, makespan)
    ended, result = service.ended(job), service.result(job)
    signal_all(frozen, signal.SIGCONT)
    eventually(lambda: service.logged("lease_lost", job_id=job["id"]) and is_gone(solver))
    assert (service.ended(job), service.result(job)) == (ended, result)
    assert service.worker.poll() is None
