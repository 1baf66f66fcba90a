// Draws a report's figures. The live pages and the offline file both use it.

function drawFigure(target, figure) {
  const options = { responsive: true, displaylogo: false, displayModeBar: figure.panel ? false : "hover" };
  options.modeBarButtons = [["zoom2d", "pan2d", "resetScale2d", "toImage"]];
  const data = figure.gantt ? ganttTraces(figure.data) : figure.data;
  return Plotly.react(target, data, structuredClone(figure.layout), options);
}

// Groups of one colour that the legend does not name share an outline. Hovering finds the middles of the bars.
function ganttTraces(groups) {
  const outlines = new Map();
  const isDense = groups.reduce((count, group) => count + group.bars.length, 0) > 2500;
  const tips = { x: [], y: [], text: [], mode: "lines", line: { width: 0 }, hoverinfo: "text", showlegend: false };
  const shown = (at) => (typeof at === "number" ? at.toLocaleString("en") : at.replace("T", " "));
  const middle = (a, b) =>
    typeof a === "number" ? (a + b) / 2 : new Date((Date.parse(a + "Z") + Date.parse(b + "Z")) / 2).toISOString().slice(0, 23);
  for (const [number, { name, colour, showlegend, bars }] of groups.entries()) {
    const key = showlegend ? number : colour;
    const line = { color: "white", width: isDense ? 0 : 0.6, simplify: false };
    const look = { mode: "lines", fill: "toself", fillcolor: colour, line, hoverinfo: "skip" };
    if (!outlines.has(key)) outlines.set(key, { name, showlegend, x: [], y: [], ...look });
    const { x, y } = outlines.get(key);
    for (const [row, start, end, label] of bars) {
      x.push(start, end, end, start, start, null);
      y.push(row - 0.38, row - 0.38, row + 0.38, row + 0.38, row - 0.38, null);
      tips.x.push(middle(start, end));
      tips.y.push(row);
      tips.text.push(`${name}${label && ": " + label}<br>${shown(start)} to ${shown(end)}`);
    }
  }
  return [...outlines.values(), { ...tips, hoverlabel: { bgcolor: "white" } }];
}

function drawCharts(holder, figures) {
  const targets = figures.map((figure) => {
    const [card, title, target] = ["section", "h2", "div"].map((tag) => document.createElement(tag));
    card.className = figure.panel ? "card panel" : "card";
    title.textContent = figure.title;
    if (figure.gantt) title.append(Object.assign(document.createElement("small"), { textContent: " Drag to zoom; double-click to see all." }));
    card.append(title, target);
    holder.append(card);
    return target;
  });
  return Promise.all(figures.map((figure, at) => drawFigure(targets[at], figure)));
}

async function showReport(root, onPoint = () => {}) {
  const report = root.querySelector(".report");
  const script = report.querySelector("script");
  const data = JSON.parse(script.textContent);
  const [plans, front, chooser] = [report.querySelectorAll(".plan"), report.querySelector(".front"), report.querySelector(".point")];

  async function open(number) {
    plans.forEach((plan, at) => (plan.hidden = at !== number));
    report.querySelector(".answer").textContent = plans[number].dataset.answer;
    onPoint(number + 1);
    const holder = plans[number].querySelector(".charts");
    if (!holder.children.length) await drawCharts(holder, data.figures[number]);
    if (front) {
      chooser.value = number;
      await Plotly.restyle(front, { "marker.color": [[...plans].map((_, at) => (at === number ? "#e39b2d" : "#2b7a99"))] });
    }
  }

  if (front) {
    await drawFigure(front, data.front);
    front.on("plotly_click", (event) => open(event.points[0].pointIndex));
    chooser.onchange = () => open(Number(chooser.value));
  }
  if (plans.length) await open(0);
  report.classList.add("drawn");
  return { kpis: data.kpis, maximised: script.dataset.maximised.split(" ") };
}
