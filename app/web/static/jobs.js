// The list of jobs, from which two can be compared.

import { badge, button, card, figure, json, make, table, words } from "./service.js";

export async function jobsPage(page, signal) {
  const [list, failure, chosen] = [card(""), make("div"), new Set()];
  const compare = button("Compare the two that are ticked", failure, () => (location.hash = `#/compare/${[...chosen].join("/")}`), "primary");
  const more = button("Show older jobs", failure, () => load(cursor));
  let [jobs, cursor] = [[], null];

  function row(job) {
    const box = make("input", { type: "checkbox", checked: chosen.has(job.id), ariaLabel: "Compare" });
    box.onchange = () => {
      chosen[box.checked ? "add" : "delete"](job.id);
      compare.disabled = chosen.size !== 2;
    };
    const { objective, value, gap } = job.progress ?? {};
    return [box, make("a", { href: `#/jobs/${job.id}` }, job.name || job.id), job.kind, badge(job.state),
      value == null ? "" : `${words(objective)} ${figure(value)}`, gap == null ? "" : `${(100 * gap).toFixed(2)}%`, new Date(job.created_at).toLocaleString()];
  }

  async function load(after) {
    const reply = await json(`/v1/jobs${after ? "?cursor=" + after : ""}`, { signal });
    [jobs, cursor] = [[...(after ? jobs : []), ...reply.items], reply.next_cursor];
    const empty = make("p", {}, "There is no job yet. ", make("a", { href: "#/" }, "Start one."));
    list.replaceChildren(jobs.length ? table(["", "Name", "Kind", "State", "Best so far", "Gap", "Submitted"], jobs.map(row)) : empty);
    more.hidden = !cursor;
  }

  compare.disabled = true;
  list.classList.add("long");
  page.append(make("h1", {}, "Jobs"), make("div", { className: "row" }, compare), failure, list, more);
  await load();
  while (jobs.length <= 50 && jobs.some((job) => !job.ended_at)) {
    await new Promise((resolve) => setTimeout(resolve, 2000));
    if (jobs.length <= 50) await load();
  }
}
