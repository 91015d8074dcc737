const { rules, files } = JSON.parse(document.getElementById("data").textContent);
const filter = document.getElementById("filter");
const chart = document.getElementById("chart");
const pen = chart.getContext("2d");
const plot = { left: 130, right: chart.width - 60, top: 20, bottom: chart.height - 80 };
const ruleRows = document.querySelectorAll("#rules tbody tr");
const slowestFiles = 25;
let dots = [];

// Neighbouring ranks get distant hues.
const colorOf = rule => `hsl(${(210 + rule * 137.5) % 360} 65% 48%)`;

/** A logarithmic axis over whole powers of ten. */
function axis(values, from, to) {
  const low = Math.floor(Math.log10(values.reduce((a, b) => Math.min(a, b))));
  const high = Math.max(low + 1, Math.ceil(Math.log10(values.reduce((a, b) => Math.max(a, b)))));
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i)),
    place: value => from + (to - from) * (Math.log10(value) - low) / (high - low),
  };
}

function drawGrid(x, y) {
  const label = value => value.toLocaleString("en", { maximumFractionDigits: 6 });
  pen.font = "22px system-ui";
  pen.fillStyle = "#888";
  pen.textAlign = "center";
  pen.fillText("File size in characters", (plot.left + plot.right) / 2, chart.height - 10);
  for (const tick of x.ticks) {
    pen.fillRect(x.place(tick), plot.top, 0.6, plot.bottom - plot.top);
    pen.fillText(label(tick), x.place(tick), plot.bottom + 32);
  }
  pen.textAlign = "right";
  for (const tick of y.ticks) {
    pen.fillRect(plot.left, y.place(tick), plot.right - plot.left, 0.6);
    pen.fillText(`${label(tick)} ms`, plot.left - 12, y.place(tick) + 7);
  }
}

function drawChart(shown) {
  pen.clearRect(0, 0, chart.width, chart.height);
  dots = shown.flatMap(rule => files.map(file => ({ rule, file, time: file.times[rule] })))
    .filter(dot => dot.time > 0 && dot.file.size > 0).reverse();
  if (dots.length === 0) return;
  const x = axis(dots.map(dot => dot.file.size), plot.left, plot.right);
  const y = axis(dots.map(dot => dot.time), plot.bottom, plot.top);
  drawGrid(x, y);
  for (const dot of dots) {
    dot.x = x.place(dot.file.size);
    dot.y = y.place(dot.time);
    pen.fillStyle = colorOf(dot.rule);
    pen.fillRect(dot.x - 3, dot.y - 3, 6, 6);
  }
}

function listFiles(shown) {
  const body = document.querySelector("#files tbody");
  body.replaceChildren();
  if (shown.length === 0) return;
  const totals = files.map(file => ({ file, time: shown.reduce((sum, rule) => sum + file.times[rule], 0) }));
  for (const { file, time } of totals.sort((a, b) => b.time - a.time).slice(0, slowestFiles)) {
    const slowest = shown.reduce((a, b) => file.times[b] > file.times[a] ? b : a);
    const row = body.insertRow();
    for (const text of [file.path, file.size.toLocaleString("en"), time.toFixed(2), rules[slowest]]) row.insertCell().textContent = text;
    row.cells[1].className = row.cells[2].className = "number";
  }
}

function update() {
  const matches = rule => rules[rule].toLowerCase().includes(filter.value.trim().toLowerCase());
  ruleRows.forEach((row, rule) => {
    row.hidden = !matches(rule);
    row.querySelector("div").style.background = colorOf(rule);
  });
  const shown = [...rules.keys()].filter(matches);
  drawChart(shown);
  listFiles(shown);
}

chart.addEventListener("pointermove", event => {
  if (dots.length === 0) return;
  const scale = chart.width / chart.clientWidth;
  const distance = dot => Math.hypot(dot.x - event.offsetX * scale, dot.y - event.offsetY * scale);
  const { rule, file, time } = dots.reduce((a, b) => distance(b) <= distance(a) ? b : a);
  document.getElementById("pointed").textContent = `${rules[rule]} took ${time} ms on ${file.path}`;
});
filter.addEventListener("input", update);
update();
