// A Gantt chart. Plotly gives the axes, the legend and zooming; the bars are painted on a canvas, which stays quick
// with any number of them.

const ganttNumber = (at) => (typeof at === "number" ? at : Date.parse(`${at.length > 10 ? at.replace(" ", "T") : at + "T00:00"}Z`));
const ganttWords = (at) => (typeof at === "number" ? at.toLocaleString("en") : at.replace("T", " "));

function ganttLanes(figure) {
  const lanes = figure.layout.yaxis.tickvals.map(() => []);
  for (const [group, { bars }] of figure.data.entries()) {
    for (const [row, from, to, label, details, hours] of bars) {
      lanes[row].push({ group, from, to, label, details, hours, start: ganttNumber(from), end: ganttNumber(to) });
    }
  }
  return lanes.map((bars) => bars.sort((one, other) => one.start - other.start));
}

// Narrow neighbours of one colour are painted as one, since their edges would wash the colour out.
function paintLane(pen, bars, groups, top, height, pixel, width) {
  for (let at = 0; at < bars.length; at++) {
    const bar = bars[at];
    let [left, right] = [pixel(bar.start), pixel(bar.end)];
    if (right < 0 || left > width || !groups[bar.group].isShown) continue;
    const isWide = right - left > 5;
    while (!isWide && bars[at + 1]?.group === bar.group && pixel(bars[at + 1].start) - right < 0.05 && pixel(bars[at + 1].end) - right <= 5) {
      right = pixel(bars[++at].end);
    }
    [left, right] = [Math.max(left, 0), Math.min(right, width + 1)];
    pen.fillStyle = groups[bar.group].colour;
    pen.fillRect(left, top, right - left - isWide, height);
    const name = isWide && right - left > 30 && [bar.label, bar.label.split(", ")[0]].find((text) => pen.measureText(text).width < right - left - 8);
    pen.fillStyle = "white";
    if (name) pen.fillText(name, left + 4, top + height / 2);
  }
}

// The parts of a stretch of time that lie in the open windows.
function openParts(windows, start, end) {
  return windows.filter(([opens, closes]) => opens < end && closes > start).map(([opens, closes]) => [Math.max(opens, start), Math.min(closes, end)]);
}

// Each lane is shaded but for its open hours, and a line parts it from the work center above.
function paintHours(pen, lanes, hours, pitch, pixel, width) {
  lanes.forEach((lane, row) => {
    const top = Math.round(row * pitch);
    const height = Math.round((row + 1) * pitch) - top;
    pen.fillStyle = "#e6eaec";
    pen.fillRect(0, top, width, height);
    for (const [opens, closes] of hours[lane.hours]) pen.clearRect(pixel(opens), top, pixel(closes) - pixel(opens), height);
    pen.fillStyle = "#c3cdd2";
    if (lane.section !== lanes[row - 1]?.section) pen.fillRect(0, top, width, 1);
  });
}

// A bar has its full height while work goes on, and is a thin line while it pauses.
function paintPausingLane(pen, bars, groups, top, height, pixel, width) {
  const within = (at) => Math.min(Math.max(pixel(at), 0), width + 1);
  for (const bar of bars) {
    if (pixel(bar.end) < 0 || pixel(bar.start) > width || !groups[bar.group].isShown) continue;
    pen.fillStyle = groups[bar.group].colour;
    if (bar.parts.length > 1) pen.fillRect(within(bar.start), top + height / 2 - 1, within(bar.end) - within(bar.start), 2);
    let widest = { left: 0, length: 0 };
    for (const [from, to] of bar.parts) {
      const left = within(from);
      const length = within(to) - left;
      const gap = length > 4 ? 1 : 0;
      pen.fillRect(left, top, length - gap, height);
      if (length > widest.length) widest = { left, length };
    }
    const name = widest.length > 24 && [bar.label, bar.label.split(", ")[0]].find((text) => pen.measureText(text).width < widest.length - 6);
    pen.fillStyle = "white";
    if (name) pen.fillText(name, widest.left + 3, top + height / 2);
  }
}

async function drawGantt(target, figure, options) {
  const lanes = ganttLanes(figure);
  const hours = figure.hours?.map((windows) => windows.map((ends) => ends.map(ganttNumber)));
  if (hours) {
    for (const bar of lanes.flat()) bar.parts = bar.hours === null ? [[bar.start, bar.end]] : openParts(hours[bar.hours], bar.start, bar.end);
  }
  const [canvas, tip] = ["canvas", "div"].map((tag) => document.createElement(tag));
  const key = ({ legend, colour }) => ({ name: legend ?? "", showlegend: legend !== null, x: [null], y: [null], mode: "markers", marker: { color: colour, symbol: "square", size: 12 } });
  const named = figure.data.filter((group) => group.legend !== null);
  await Plotly.react(target, [...named, { legend: null }].map(key), structuredClone(figure.layout), options);
  target.classList.add("gantt");
  Object.assign(tip, { className: "tip", hidden: true });
  target.append(canvas, tip);
  let [groups, low, high] = [];

  function paint(moving) {
    const [frame, area] = [target, target.querySelector(".nsewdrag")].map((one) => one.getBoundingClientRect());
    [low, high] = target.layout.xaxis.range.map((end, at) => ganttNumber(moving?.[`xaxis.range[${at}]`] ?? end));
    groups = figure.data.map((group) => ({ ...group, isShown: target.data[named.indexOf(group)]?.visible !== "legendonly" }));
    Object.assign(canvas, { width: area.width * devicePixelRatio, height: area.height * devicePixelRatio });
    Object.assign(canvas.style, { left: `${area.left - frame.left}px`, top: `${area.top - frame.top}px`, width: `${area.width}px`, height: `${area.height}px` });
    const pen = Object.assign(canvas.getContext("2d"), { font: "11px system-ui, sans-serif", textBaseline: "middle" });
    const [pitch, pixel] = [area.height / lanes.length, (at) => ((at - low) / (high - low)) * area.width];
    pen.scale(devicePixelRatio, devicePixelRatio);
    if (hours) paintHours(pen, figure.lanes, hours, pitch, pixel, area.width);
    const paintBars = hours ? paintPausingLane : paintLane;
    lanes.forEach((bars, row) => paintBars(pen, bars, groups, Math.round((row + 0.12) * pitch), Math.round(0.76 * pitch), pixel, area.width));
    pen.fillStyle = "#eef1f2";
    for (const [from, to] of figure.pauses.map((ends) => ends.map((at) => pixel(ganttNumber(at))))) pen.fillRect(from, 0, to - from, area.height);
  }

  target.onmouseleave = () => (tip.hidden = true);
  target.onmousemove = (event) => {
    const [frame, area] = [target, canvas].map((one) => one.getBoundingClientRect());
    const [share, row] = [(event.clientX - area.left) / area.width, Math.floor(((event.clientY - area.top) / area.height) * lanes.length)];
    const at = low + share * (high - low);
    const here = lanes[row]?.filter((one) => one.start <= at && at <= one.end && groups[one.group].isShown) ?? [];
    const bar = share >= 0 && share <= 1 && (hours ? here.at(-1) : here[0]);
    tip.hidden = !bar;
    if (!bar) return;
    const heading = bar.details ?? `${groups[bar.group].name}${bar.label && ": " + bar.label}`;
    tip.textContent = `${heading}\n${ganttWords(bar.from)} to ${ganttWords(bar.to)}`;
    Object.assign(tip.style, { left: `${event.clientX - frame.left}px`, top: `${event.clientY - frame.top + 18}px`, translate: `${-100 * share}%` });
  };
  target.on("plotly_afterplot", () => paint());
  target.on("plotly_relayouting", paint);
  paint();
}
