// Calls to the service, with the tab's API key, and the few helpers that all pages build with.

export class Refusal extends Error {
  constructor(problem) {
    super(problem.detail);
    Object.assign(this, { status: problem.status, errors: problem.errors || [] });
  }
}

let asking = null;
const storedKey = () => sessionStorage.getItem("api-key");

function askForKey(why) {
  const dialog = document.querySelector("#key");
  const input = dialog.querySelector("input");
  asking ??= new Promise((resolve) => {
    dialog.querySelector(".hint").textContent = storedKey() ? why : "This service needs a key. It is kept until you close this tab.";
    dialog.onclose = () => {
      sessionStorage.setItem("api-key", input.value.trim());
      [input.value, asking] = ["", null];
      resolve();
    };
    dialog.showModal();
  });
  return asking;
}

export async function call(path, options = {}) {
  for (;;) {
    const headers = { ...options.headers, ...(storedKey() && { Authorization: `Bearer ${storedKey()}` }) };
    const reply = await fetch(path, { ...options, headers });
    if (reply.ok) return reply;
    const problem = await reply.json().catch(() => ({ status: reply.status, detail: `The service answered ${reply.status}.` }));
    if (reply.status !== 401) throw new Refusal(problem);
    await askForKey(problem.detail);
  }
}

export const json = async (path, options) => (await call(path, options)).json();

export async function download(path) {
  const reply = await call(path);
  const href = URL.createObjectURL(await reply.blob());
  make("a", { href, download: reply.headers.get("Content-Disposition").match(/filename="(.*)"/)[1] }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// Children that are strings become text, never markup.
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter((child) => child || child === 0));
  return element;
}

export const card = (title, ...children) => make("section", { className: "card" }, title && make("h2", {}, title), ...children);
export const badge = (state) => make("span", { className: `badge ${state}` }, state);
export const words = (name) => ({ cvar: "CVaR", var: "VaR" })[name] ?? name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
export const figure = (value) => (value == null ? "" : value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) < 1 ? 4 : 2 }));

export function table(headings, rows) {
  const line = (tag, cells) => make("tr", {}, cells.map((cell) => make(tag, {}, cell)));
  return make("div", { className: "scroll" }, make("table", {}, line("th", headings), rows.map((row) => line("td", row))));
}

export function trouble(error) {
  const faults = (error.errors || []).map(({ pointer, detail, cell }) =>
    make("li", {}, cell || !pointer || pointer.startsWith("/query") ? detail : `${pointer}: ${detail}`));
  const title = faults.length ? `${faults.length === 1 ? "One thing needs" : faults.length + " things need"} attention` : "That did not work";
  const reason = error instanceof Refusal ? error.message : `The service did not answer (${error.message}).`;
  const box = card(title, faults.length ? make("ul", {}, faults) : make("p", {}, reason));
  return Object.assign(box, { className: "card fault", role: "alert" });
}

// A button whose failure is shown in the given place.
export function button(label, place, action, className = "") {
  const made = make("button", { type: "button", className }, label);
  made.onclick = async () => {
    made.disabled = true;
    await Promise.resolve().then(action).catch((error) => place.replaceChildren(trouble(error)));
    made.disabled = false;
  };
  return made;
}

export async function reportInto(holder, id, signal, onPoint) {
  holder.innerHTML = await (await call(`/pages/jobs/${id}`, { signal })).text();
  return showReport(holder, onPoint);
}
