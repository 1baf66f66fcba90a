// One job: its plan and bound as they converge, and then its report.

import { badge, button, call, card, download, figure, json, make, reportInto, words } from "./service.js";

const ENDED = ["succeeded", "failed", "cancelled"];
const FILES = { xlsx: "Workbook", csv: "CSV", html: "Page", b2mml: "B2MML", json: "JSON" };

// EventSource cannot send a key, so the stream is read by hand, and taken up again where it broke off.
async function* events(id, signal) {
  for (let last = 0; ; await new Promise((resolve) => setTimeout(resolve, 300))) {
    try {
      const reply = await call(`/v1/jobs/${id}/events`, { signal, headers: { "Last-Event-ID": last } });
      if (reply.status === 204) return;
      const reader = reply.body.pipeThrough(new TextDecoderStream()).getReader();
      for (let rest = "", part; !(part = await reader.read()).done; ) {
        const frames = (rest + part.value).split("\n\n");
        rest = frames.pop();
        const fresh = frames.map((frame) => Object.fromEntries(frame.split("\n").map((line) => line.split(/: ?(.*)/s, 2)))).filter((one) => one.id);
        last = fresh.at(-1)?.id ?? last;
        yield fresh.map((one) => ({ event: one.event, data: JSON.parse(one.data) }));
      }
    } catch (error) {
      if (signal.aborted || error.status < 429) throw error;
    }
  }
}

function convergence(target, steps) {
  const objective = steps.at(-1).objective;
  const own = steps.filter((one) => one.objective === objective);
  const trace = (name, field, color) => ({ name, x: own.map((one) => one.seconds), y: own.map((one) => one[field]), mode: "lines+markers", line: { shape: "hv", color } });
  const axis = (text) => ({ title: { text }, automargin: true, exponentformat: "none", separatethousands: true });
  const layout = { height: 300, margin: { l: 10, r: 10, t: 30, b: 10 }, xaxis: axis("Seconds"), yaxis: axis(words(objective)) };
  Object.assign(layout, { font: { family: "system-ui, sans-serif" }, legend: { orientation: "h", y: 1, yanchor: "bottom" } });
  drawFigure(target, { data: [trace("Best plan", "value", "#2b7a99"), trace("Proven bound", "bound", "#e39b2d")], layout });
}

async function watch(page, job, signal) {
  const [state, line, chart, failure] = [make("span", {}, badge(job.state)), make("p", { className: "standing" }, "Waiting for the first plan…"), make("div"), make("div")];
  const post = (verb) => () => call(`${job.links.self}/${verb}`, { method: "POST" });
  const buttons = make("div", { className: "row" }, button("Stop and keep the best plan", failure, post("stop"), "primary"), button("Cancel", failure, post("cancel")));
  page.append(make("p", { className: "eyebrow" }, state, ` ${job.kind}`), make("h1", {}, job.name || "Solving"), line, buttons, failure, card("Plan and bound", chart));
  const steps = [];
  for await (const fresh of events(job.id, signal)) {
    for (const { event, data } of fresh) {
      if (event === "progress") steps.push(data);
      else if (ENDED.includes(data.state)) return Plotly.purge(chart);
      else state.replaceChildren(badge(data.state));
    }
    if (!steps.length) continue;
    const { objective, value, bound, gap } = steps.at(-1);
    const proof = gap == null ? "" : ` The bound is ${figure(bound)}, ${(100 * gap).toFixed(2)}% away.`;
    if (value != null) line.textContent = `The best ${words(objective).toLowerCase()} so far is ${figure(value)}.${proof}`;
    convergence(chart, steps);
  }
}

export async function jobPage(page, signal, id) {
  let job = await json(`/v1/jobs/${id}`, { signal });
  if (!ENDED.includes(job.state)) {
    await watch(page, job, signal);
    job = await json(`/v1/jobs/${id}`, { signal });
  }
  const [report, failure, tools] = [make("div"), make("div"), make("div", { className: "row tools" })];
  const [kinds, ending] = [json("/v1/kinds", { signal }), job.state === "failed" ? `The job failed. ${job.error?.message}` : "The job was cancelled."];
  page.replaceChildren(tools, failure, job.state === "succeeded" ? "" : Object.assign(card("", ending), { className: "card fault" }), report);
  let point = 1;
  const erase = async () => {
    if (!confirm("Erase this job with its request and result?")) return;
    await call(job.links.self, { method: "DELETE" });
    location.hash = "#/jobs";
  };
  const formats = (await kinds).items.find((one) => one.name === job.kind).export_formats;
  const files = Object.entries(FILES).filter(([format]) => formats.includes(format));
  tools.append(
    make("span", { className: "hint" }, "Download"),
    ...files.map(([format, label]) => button(label, failure, () => download(`${job.links.result}?format=${format}&point=${point}`))),
    button("Request", failure, () => download(`${job.links.request}?format=xlsx`)),
    make("a", { className: "button apart", href: `#/new/${job.kind}/${id}` }, "What if…"),
    button("Erase", failure, erase));
  await reportInto(report, id, signal, (number) => (point = number)).catch((error) => {
    if (error.status !== 409) throw error;
  });
}
