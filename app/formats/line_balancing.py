"""Reads the `.IN2` files of Scholl, "Data of assembly line balancing problems".

They hold the number of tasks, one time per row, and precedences `i,j` up to `-1,-1`, after which anything may follow.
"""

from itertools import takewhile

from app.formats.text import Reading, Unreadable, rows


def read_in2(text: str) -> Reading:
    data = list(takewhile(lambda row: row.words[:2] != ["-1", "-1"], rows(text.replace(",", " "))))
    if not data:
        raise Unreadable("there is no row of numbers.")
    if len(data[0].words) != 1:
        raise data[0].refuse("expected the number of tasks")
    count, times = data[0].count(data[0].numbers()[0], "the number of tasks"), list[float]()
    for row in data[1 : count + 1]:
        if len(row.words) != 1 or row.numbers()[0] < 0:
            raise row.refuse(f"expected the time of task {len(times) + 1}, one number from 0")
        times.append(row.numbers()[0])
    if len(times) < count:
        raise data[-1].refuse(f"the file ends after {len(times)} of its {count} task times")
    after: list[list[str]] = [[] for _ in times]
    for row in data[count + 1 :]:
        tasks = [row.count(number, "a task") for number in row.numbers()]
        if len(tasks) != 2 or max(tasks) > count:
            raise row.refuse(f"expected a precedence i,j between tasks from 1 to {count}")
        after[tasks[1] - 1].append(str(tasks[0]))
    steps = [{"task": str(task + 1), "time": time, "after": after[task]} for task, time in enumerate(times)]
    stations = max(1, round(sum(times) / (2 * max(times) or 1)))
    remark = (
        f"The file does not say how many stations there are, so {stations} were assumed: give `stations` in a base."
    )
    return Reading(
        {
            "layout": "line",
            "routing": "fixed",
            "objectives": ["max_workload"],
            "products": [{"id": "product", "steps": steps}],
            "orders": [{"id": "order", "product": "product"}],
        },
        assumed={"stations": ([{"id": f"S{number + 1}"} for number in range(stations)], remark)},
    )
