// Draws a report's figures. The live pages and the offline file both use it.

function drawFigure(target, figure) {
  const options = { responsive: true, displaylogo: false, displayModeBar: figure.panel ? false : "hover" };
  options.modeBarButtons = [["zoom2d", "pan2d", "resetScale2d", ...(figure.gantt ? [] : ["toImage"])]];
  if (figure.gantt) return drawGantt(target, figure, { ...options, doubleClick: "reset", showTips: false });
  return Plotly.react(target, figure.data, structuredClone(figure.layout), options);
}

function drawCharts(holder, figures) {
  const targets = figures.map((figure) => {
    const [card, title, target] = ["section", "h2", "div"].map((tag) => document.createElement(tag));
    card.className = figure.panel ? "card panel" : "card";
    title.textContent = figure.title;
    if (figure.gantt) title.append(Object.assign(document.createElement("small"), { textContent: " Drag to zoom; double-click to see all." }));
    card.append(title, target);
    if (figure.remark) title.after(Object.assign(document.createElement("p"), { className: "hint", textContent: figure.remark }));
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
  if (plans.length) await open([...plans].findIndex((plan) => !plan.hidden));
  report.classList.add("drawn");
  return { kpis: data.kpis, maximised: script.dataset.maximised.split(" ") };
}
