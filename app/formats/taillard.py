"""Reads the flow-shop files of Taillard, "Benchmarks for basic scheduling problems".

After a row that begins with the numbers of jobs and machines comes one row per machine, with one time per job.
"""

from app.formats.text import Reading, Unreadable, rows


def read_taillard(text: str) -> Reading:
    data = [row for row in rows(text) if not row.is_caption]
    if not data:
        raise Unreadable("there is no row of numbers.")
    head, sizes = data[0], data[0].numbers()
    if len(sizes) < 2:
        raise head.refuse("expected the numbers of jobs and machines")
    jobs, machines = head.count(sizes[0], "the number of jobs"), head.count(sizes[1], "the number of machines")
    times = []
    for row in data[1 : machines + 1]:
        times.append(row.numbers())
        if len(times[-1]) != jobs:
            raise row.refuse(f"expected {jobs} times, one per job, but found {len(times[-1])}")
        if min(times[-1]) < 0:
            raise row.refuse("a time is negative")
    if len(times) < machines:
        raise data[-1].refuse(f"the file ends after {len(times)} of its {machines} machines")
    remarks = []
    if rest := data[machines + 1 :]:
        if rest[0].numbers()[:2] != sizes[:2] or len(rest) % (machines + 1):
            raise rest[0].refuse(f"there are more rows than the {machines} machines")
        remarks.append(f"The file holds {len(data) // (machines + 1)} instances; only the first was read.")
    problem = {
        "stages": [{"id": f"M{machine + 1}"} for machine in range(machines)],
        "products": [
            {"id": f"J{job + 1}", "times": {f"M{machine + 1}": times[machine][job] for machine in range(machines)}}
            for job in range(jobs)
        ],
        "orders": [{"id": f"J{job + 1}", "product": f"J{job + 1}"} for job in range(jobs)],
    }
    return Reading(problem, remarks)
