// Draws a picture as SVG. Labels only ever become text nodes.

const LEGEND = {
  node: {
    pivot: "pivot", source: "vertex being cut", side: "its side", settled: "cut off earlier",
    target: "the other vertex", sink: "sink",
    contracted: "contracted set", plain: "no terminal", bucket: "in the bucket",
    fake: "fake vertex", centroid: "centroid",
  },
  line: {
    crossing: "the cut", tether: "members of a contracted set", group: "not yet separated",
    waiting: "hangs on, not yet cut", path: "tree path", dropped: "dropped edge",
    load: "share of the capacity that the packing uses", guide: "guide tree",
  },
};

function add(parent, tag, attributes = {}, text = "") {
  const child = tag === "svg" || parent instanceof SVGElement
    ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, value);
  child.textContent = text;
  return parent.appendChild(child);
}

function addMark(group, classes, [x, y], r) {
  if (classes.includes("contracted")) {
    add(group, "rect", { class: "mark", x: x - r, y: y - r, width: 2 * r, height: 2 * r, rx: r / 5 });
  } else {
    add(group, "circle", { class: "mark", cx: x, cy: y, r });
  }
}

// Finds room for texts: each takes the first of its candidate places that covers least.
class Room {
  constructor(width, height, points, lines, radius) {
    Object.assign(this, { width, height });
    const along = ([p, q]) => [0.15, 0.3, 0.5, 0.7, 0.85].map(t => between(p, q, t));
    this.taken = points.map(([x, y]) => ({ x, y, w: radius, h: radius, cost: 4 }));
    this.strokes = lines.length > 300 ? [] : lines.flatMap(along).map(([x, y]) => ({ x, y, w: 4, h: 4, cost: 1 }));
  }

  place(candidates, w, h, avoidsLines) {
    const obstacles = avoidsLines ? [...this.taken, ...this.strokes] : this.taken;
    const cost = ([x, y]) => obstacles.reduce(
      (sum, box) => sum + (Math.abs(x - box.x) < w + box.w && Math.abs(y - box.y) < h + box.h) * box.cost,
      9 * (x < w || x > this.width - w || y < h || y > this.height - h));
    const costs = candidates.map(cost);
    const [x, y] = candidates[costs.indexOf(Math.min(...costs))];
    this.taken.push({ x, y, w, h, cost: 4 });
    return [x, y];
  }
}

const between = (p, q, t) => [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])];

function drawNode(svg, room, node, [x, y], { unit, within }) {
  const group = add(svg, "g", { class: `node ${node.classes.join(" ")}`, "data-vertex": node.v });
  const ghost = node.classes.includes("ghost"), radius = (within ? 14 : 11) * unit;
  const name = [...node.name].length > 18 ? `${[...node.name].slice(0, 17).join("")}…` : node.name;
  add(group, "title", {}, node.name);
  addMark(group, node.classes, [x, y], ghost && !within ? radius / 2 : radius);
  if (within) add(group, "text", { class: "name within", x, y }, name.replace(/^\[(.*)\]$/, "$1"));

  const texts = [["name", !within && name], ["badge", node.badge]].filter(([, text]) => text);
  if (texts.length === 0) return;
  const size = Math.max(9, 15 * unit), gap = radius + 5;
  const w = 0.34 * size * Math.max(...texts.map(([, text]) => text.length)), h = 0.55 * size * texts.length;
  const ways = [[0, -1], [0, 1], [1, 0], [-1, 0], [0.8, -0.85], [-0.8, -0.85], [0.8, 0.85], [-0.8, 0.85]];
  const [cx, cy] = room.place(ways.map(([i, j]) => [x + i * (gap + w), y + j * (gap + h)]), w, h, true);
  texts.forEach(([kind, text], row) =>
    add(group, "text", { class: kind, x: cx, y: cy + (row - (texts.length - 1) / 2) * 1.1 * size }, text));
}

function drawWeight(svg, room, { text, kind }, [p, q], unit) {
  const size = Math.max(9, 14 * unit);
  const candidates = [0.5, 0.4, 0.6, 0.3, 0.7].map(t => between(p, q, t));
  const w = (kind === "crossing" ? 0.4 : 0.32) * size * text.length + 2, h = 0.6 * size;
  const [x, y] = room.place(candidates, w, h, false);
  add(svg, "rect", { class: "plate", x: x - w, y: y - h, width: 2 * w, height: 2 * h, rx: h });
  add(svg, "text", { class: `weight ${kind}`, x, y }, text);
}

// `within` puts names inside the nodes, for graphs whose labels are all short.
function draw(figure, { title, places, nodes, lines }, within) {
  figure.querySelector("figcaption").textContent = title;
  const svg = figure.querySelector("svg"), box = svg.getBoundingClientRect();
  const aspect = Math.sqrt(box.width / box.height) || 1;
  const width = 500 * aspect, height = 500 / aspect;
  const unit = Math.min(1, (16 / nodes.length) ** 0.4);
  const margin = within ? [45 * unit, 40 * unit] : [62 * unit, 48 * unit];
  const at = v => [width, height].map((size, k) => size / 2 + places.get(v)[k] * (size / 2 - margin[k]));
  const ends = ({ u, v }) => [at(u), at(v)];
  svg.replaceChildren();
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  svg.setAttribute("aria-label", title);
  svg.style.setProperty("--unit", `${unit}px`);

  for (const one of lines) {
    const [[x1, y1], [x2, y2]] = ends(one);
    const drawn = add(svg, "line", { class: one.kind, x1, y1, x2, y2 });
    if (one.text) add(drawn, "title", {}, one.text);
    if (one.kind === "load") drawn.style.setProperty("--load", one.load);
  }
  const solid = lines.filter(one => !["halo", "ghost"].includes(one.kind));
  const room = new Room(width, height, nodes.map(node => at(node.v)), solid.map(ends), 11 * unit);
  const weighted = lines.filter(one => one.text);
  const crossing = weighted.filter(one => one.kind === "crossing");
  const legible = nodes.length <= 40 ? [weighted, crossing] : [crossing];
  for (const one of legible.find(some => some.length <= 40) ?? []) {
    drawWeight(svg, room, one, ends(one), unit);
  }
  for (const node of nodes) drawNode(svg, room, node, at(node.v), { unit, within });
}

// The legend names only what the pictures show.
function drawLegend(legend, pictures) {
  legend.replaceChildren();
  const entry = text => {
    const span = add(legend, "span"), svg = add(span, "svg", { viewBox: "0 0 34 24" });
    span.append(text);
    return svg;
  };
  for (const [kind, text] of Object.entries(LEGEND.node)) {
    if (!pictures.some(({ nodes }) => nodes.some(node => node.classes.includes(kind)))) continue;
    addMark(add(entry(text), "g", { class: kind }), [kind], [17, 12], 9);
  }
  for (const [kind, text] of Object.entries(LEGEND.line)) {
    if (!pictures.some(({ lines }) => lines.some(one => one.kind === kind))) continue;
    add(entry(text), "line", { class: kind, x1: 4, y1: 12, x2: 30, y2: 12 });
  }
}
