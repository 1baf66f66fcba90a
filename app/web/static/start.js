// Choosing a kind, and starting a job from a file or an example.

import { button, card, download, json, make, table, trouble, words } from "./service.js";

const GROUPS = { "work-orders": "The shop floor", "order-promising": "The order book", "supply-portfolio": "Suppliers", "lot-sizing": "Lots and capacity" };

export async function kindsPage(page, signal) {
  page.append(make("h1", {}, "What do you want to plan?"));
  for (const kind of (await json("/v1/kinds", { signal })).items) {
    if (GROUPS[kind.name]) page.append(make("h2", {}, GROUPS[kind.name]), make("div", { className: "kinds" }));
    const link = make("a", { className: "card", href: `#/new/${kind.name}` }, make("strong", {}, kind.name), kind.description);
    page.lastChild.append(link);
  }
}

function choice(label, options) {
  const select = make("select", {}, Object.entries(options).map(([value, text]) => make("option", { value }, text)));
  return [select, make("label", {}, label, select)];
}

function summary(request, warnings) {
  const tables = Object.entries(request.problem).filter(([, value]) => Array.isArray(value) && typeof value[0] === "object");
  return [
    card("Ready to solve", table(tables.map(([name]) => words(name)), [tables.map(([, rows]) => rows.length.toLocaleString("en"))])),
    warnings.length > 0 && Object.assign(card("Please check", make("ul", {}, warnings.map((one) => make("li", {}, one.message)))), { className: "card warning" }),
  ].filter(Boolean);
}

// Each file is laid over those before it, and the first over the job that a what-if starts from.
export async function startPage(page, signal, name, from) {
  const kind = (await json("/v1/kinds", { signal })).items.find((one) => one.name === name);
  if (!kind) return kindsPage(page, signal);
  const [outcome, solving, failure] = [make("div"), make("section", { className: "card row", hidden: true }), make("div")];
  const [decimal, decimalLabel] = choice("Decimals", { "": "Detect", point: "1,234.5", comma: "1.234,5" });
  const [order, orderLabel] = choice("Dates", { "": "Detect", dmy: "Day first", mdy: "Month first", ymd: "Year first" });
  const [holds, holdsLabel] = choice("The file holds", Object.fromEntries([["", "Detect"], ...kind.tables.map((one) => [one, one])]));
  const over = make("input", { type: "checkbox" });
  const overLabel = make("label", { hidden: true, className: "inline" }, over, "Lay the next file over this data, such as today's orders over the plant");
  const [title, seconds] = [make("input", { maxLength: 200, size: 44 }), make("input", { type: "number", min: 1, step: "any" })];
  const [aim, aimLabel] = choice("Aim first for", {});
  const [method, methodLabel] = choice("Method", Object.fromEntries(kind.methods.map((one) => [one.name, one.name])));
  const picker = make("input", { type: "file" });
  const zone = make("label", { className: "drop" }, make("strong", {}, "Drop a file here, or click to choose one"), "A workbook, a CSV file, a zip of CSV files, or JSON", picker);
  let [request, file, base] = [null, null, null];

  function ready(read, warnings = []) {
    request = read;
    // The default aims depend on the problem, as on its due dates, so they are left to the service.
    const own = request.problem.objectives || [""];
    aim.replaceChildren(...kind.objectives.map((one) => make("option", { value: one.name, title: one.description }, words(one.name))));
    const hasChoice = aim.length > 1 && !request.problem.tradeoff;
    if (!request.problem.objectives) aim.prepend(make("option", { value: "" }, "The default aims"));
    [title.value, seconds.value] = [request.name || file?.name || "", request.options?.time_limit ?? 30];
    [aim.value, method.value, aimLabel.hidden] = [own[0], request.options?.method ?? "auto", !hasChoice];
    outcome.replaceChildren(...summary(request, warnings));
    solving.hidden = overLabel.hidden = false;
  }

  async function read() {
    if (!file) return;
    const body = new FormData();
    body.append("file", file);
    if (base) body.append("base", new Blob([JSON.stringify(base)]));
    const given = Object.entries({ decimal: decimal.value, date_order: order.value, table: holds.value }).filter(([, value]) => value);
    solving.hidden = true;
    outcome.replaceChildren(card("", `Reading ${file.name}…`));
    try {
      const reply = await json(`/v1/${name}/import?${new URLSearchParams(given)}`, { method: "POST", body, signal });
      ready(reply.request, reply.warnings);
    } catch (error) {
      outcome.replaceChildren(trouble(error));
    }
  }

  function take(chosen) {
    [file, base, picker.value] = [chosen, over.checked ? request : null, ""];
    read();
  }

  async function solve() {
    const own = request.problem.objectives || kind.default_objectives;
    const objectives = aimLabel.hidden || !aim.value ? request.problem.objectives : [aim.value, ...own.filter((one) => one !== aim.value)];
    const options = { ...request.options, time_limit: Number(seconds.value), method: method.value };
    const body = JSON.stringify({ ...request, name: title.value || null, problem: { ...request.problem, objectives }, options });
    const job = await json(`/v1/${name}/jobs`, { method: "POST", body, headers: { "Content-Type": "application/json" } });
    location.hash = `#/jobs/${job.id}`;
  }

  picker.onchange = () => picker.files[0] && take(picker.files[0]);
  zone.ondragover = (event) => event.preventDefault();
  zone.ondrop = (event) => {
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  };
  decimal.onchange = order.onchange = holds.onchange = read;
  solving.append(make("label", {}, "Name", title), aimLabel, make("label", {}, "Seconds", seconds), methodLabel, button("Solve", failure, solve, "primary"));
  const examples = kind.examples.map((one) =>
    make("li", {}, make("span", {}, one.request.name), button("Use", failure, () => ready(one.request)),
      button("Workbook", failure, () => download(`/v1/${name}/template?example=${one.name}`))));
  page.append(
    make("p", { className: "eyebrow" }, name),
    make("h1", {}, kind.description),
    make("div", { className: "halves" },
      card("Your data", zone, make("div", { className: "row" }, decimalLabel, orderLabel, holdsLabel), overLabel),
      card("Or an example", make("p", { className: "hint" }, "Its workbook is the template: fill in your own data, and drop it here."), make("ul", { className: "examples" }, examples))),
    outcome, solving, failure);
  if (from) {
    const { callback_url, options: { start_from, ...options } = {}, ...earlier } = await json(`/v1/jobs/${from}/request`, { signal });
    ready({ ...earlier, options, name: `What if: ${earlier.name || name}`.slice(0, 200) });
    over.checked = true;
  }
}
