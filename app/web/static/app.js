// Shows the page that the address's fragment names.

import { comparePage } from "./compare.js";
import { jobPage } from "./job.js";
import { jobsPage } from "./jobs.js";
import { kindsPage, startPage } from "./start.js";
import { make, trouble } from "./service.js";

const PAGES = [
  [/^#\/new\/([a-z-]+)(?:\/(\w+))?$/, startPage],
  [/^#\/jobs$/, jobsPage],
  [/^#\/jobs\/(\w+)$/, jobPage],
  [/^#\/compare\/(\w+)\/(\w+)$/, comparePage],
  [/^/, kindsPage],
];
let leaving = new AbortController();

async function show() {
  leaving.abort();
  const { signal } = (leaving = new AbortController());
  const [pattern, page] = PAGES.find(([pattern]) => pattern.test(location.hash));
  const holder = make("div");
  document.querySelectorAll(".js-plotly-plot").forEach((chart) => Plotly.purge(chart));
  document.querySelector("main").replaceChildren(holder);
  scrollTo(0, 0);
  try {
    await page(holder, signal, ...location.hash.match(pattern).slice(1));
  } catch (error) {
    if (!signal.aborted) holder.append(trouble(error));
  }
}

addEventListener("hashchange", show);
show();
