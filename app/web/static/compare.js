// Two jobs side by side: what differs in their requests, their measures, and both reports.

import { card, figure, json, make, reportInto, table, words } from "./service.js";

const MOST_CHANGES = 50;
const isThings = (value) => Array.isArray(value) && value.every((one) => one?.id !== undefined);
const isNested = (value) => value !== null && typeof value === "object" && (!Array.isArray(value) || typeof value[0] === "object");
const entries = (value) => new Map(isThings(value) ? value.map((one) => [one.id, one]) : Array.isArray(value) ? value.map((one, at) => [at + 1, one]) : Object.entries(value));
const shown = (value) => (value === undefined ? "—" : isNested(value) ? "given" : String(value).slice(0, 80));

function* changes(first, second, path) {
  if (isNested(first) && isNested(second)) {
    const [own, other] = [entries(first), entries(second)];
    for (const key of new Set([...own.keys(), ...other.keys()])) yield* changes(own.get(key), other.get(key), [...path, key]);
  } else if (JSON.stringify(first) !== JSON.stringify(second)) {
    yield [path.join(" › "), shown(first), shown(second)];
  }
}

function measures([first, second]) {
  return [...new Set([...Object.keys(first.kpis), ...Object.keys(second.kpis)])].map((name) => {
    const change = second.kpis[name] - first.kpis[name];
    const className = change > 0 === first.maximised.includes(name) ? "better" : "worse";
    return [words(name), figure(first.kpis[name]), figure(second.kpis[name]), Math.abs(change) > 1e-7 && make("span", { className }, `${change > 0 ? "+" : ""}${figure(change)}`)];
  });
}

export async function comparePage(page, signal, ...ids) {
  const [top, sides] = [make("div", { className: "halves" }), ids.map(() => make("div"))];
  page.append(make("h1", {}, "Side by side"), top, make("div", { className: "halves sides" }, sides));
  const requests = await Promise.all(ids.map((id) => json(`/v1/jobs/${id}/request`, { signal })));
  const reports = await Promise.all(ids.map((id, at) => reportInto(sides[at], id, signal)));
  const differing = [...changes(...requests.map((one) => ({ ...one.problem, options: one.options ?? {} })), [])];
  const listed = differing.length ? table(["", "Left", "Right"], differing.slice(0, MOST_CHANGES)) : "Nothing.";
  top.append(
    card("What differs in the requests", listed, differing.length > MOST_CHANGES && `And ${differing.length - MOST_CHANGES} more.`),
    card("The measures", table(["", "Left", "Right", "Change"], measures(reports))));
}
