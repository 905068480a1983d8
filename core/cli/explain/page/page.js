// The controls: stepping, folding, and picking two vertices at the end.

const byId = id => document.getElementById(id);

// Guide trees show at first, and their recursion is folded.
const FIRST_DETAIL = 3;

class Page {
  constructor(story) {
    this.story = story;
    this.outline = new Outline(byId("outline"), story.steps, index => this.show(index));
    this.pictures = story.undrawn ? null : new Pictures(story);
    this.picks = [byId("pick-u"), byId("pick-v")];
    this.introduce();
    this.listen();
    this.outline.setDetail(FIRST_DETAIL);
    this.followAddress();
  }

  introduce() {
    const { title, algorithm, undrawn, omitted, labels } = this.story;
    const name = title === "-" ? "Standard input" : title.split("/").at(-1);
    document.title = `${name}: ${algorithm}`;
    byId("title").textContent = name;
    byId("algorithm").textContent = algorithm;
    byId("detail").max = this.outline.deepest;
    document.body.classList.toggle("undrawn", Boolean(undrawn));
    const full = omitted && `${omitted} steps did not fit on this page; the text of ghtree explain has them all.`;
    byId("notice").textContent = [undrawn, full].filter(Boolean).join(" ");
    byId("notice").hidden = !undrawn && !omitted;
    for (const select of this.picks) {
      add(select, "option", { value: "" }, "…");
      for (const v of this.pictures?.terminals ?? []) add(select, "option", { value: v }, labels[v]);
    }
  }

  listen() {
    const moves = { first: -Infinity, back: -1, next: 1, last: Infinity };
    for (const [id, by] of Object.entries(moves)) byId(id).onclick = () => this.move(by);
    const keys = {
      ArrowLeft: () => this.move(-1), ArrowRight: () => this.move(1),
      PageUp: () => this.move(-1), PageDown: () => this.move(1), // what a presenter's remote sends
      Home: () => this.move(-Infinity), End: () => this.move(Infinity),
      ArrowUp: () => this.fold(this.outline.detail - 1),
      ArrowDown: () => this.fold(this.outline.detail + 1),
    };
    addEventListener("keydown", event => {
      const modified = event.altKey || event.ctrlKey || event.metaKey;
      const choosing = event.target instanceof HTMLSelectElement && !/Left|Right/.test(event.key);
      if (!keys[event.key] || modified || choosing) return;
      event.preventDefault();
      keys[event.key]();
    });
    addEventListener("resize", () => this.show(this.index));
    addEventListener("hashchange", () => this.followAddress());
    byId("detail").oninput = ({ target }) => this.fold(Number(target.value));
    byId("panels").onclick = ({ target }) => this.pick(target.closest(".pickable")?.dataset.vertex);
    for (const select of this.picks) select.onchange = () => this.show(this.index);
  }

  // FILE.html#12 opens at the twelfth step of the whole run.
  followAddress() {
    const wanted = parseInt(location.hash.slice(1), 10) || 1;
    const index = Math.max(0, Math.min(wanted, this.story.steps.length) - 1);
    const { level } = this.story.steps[index];
    if (level > this.outline.detail) this.outline.setDetail(level);
    this.show(index);
  }

  move(by) {
    const { visible } = this.outline;
    this.show(visible[Math.max(0, Math.min(this.place + by, visible.length - 1))]);
  }

  fold(detail) {
    this.outline.setDetail(detail);
    this.show(this.index);
  }

  // The first click chooses one vertex, the second the other, and a third starts again.
  pick(vertex) {
    if (vertex === undefined) return;
    const [u, v] = this.picks;
    [u.value, v.value] = u.value === "" || v.value !== "" ? [vertex, ""] : [u.value, vertex];
    this.show(this.index);
  }

  show(index) {
    const { visible, detail } = this.outline;
    this.place = this.outline.mark(index);
    this.index = visible[this.place];
    byId("detail").value = detail;
    byId("counter").textContent = `${this.index + 1} / ${this.story.steps.length}`;
    byId("first").disabled = byId("back").disabled = this.place === 0;
    byId("last").disabled = byId("next").disabled = this.place === visible.length - 1;
    byId("caption").textContent = this.story.steps[this.index].text;
    if (this.pictures) this.illustrate(sceneAt(this.story, this.index));
    const caption = byId("caption");
    caption.classList.remove("long");
    caption.classList.toggle("long", caption.scrollHeight > caption.clientHeight);
  }

  offerCuts(scene) {
    const { labels } = this.story;
    const [u, v] = this.picks.map(select => select.value === "" ? undefined : Number(select.value));
    if (u === undefined || v === undefined || u === v) {
      byId("caption").append(" Pick two vertices to see their cut.");
      scene.picked = { u, path: [] };
      return;
    }
    const { edge } = scene.picked = cutBetween(this.story, u, v);
    const kind = this.story.algorithm === "approximate" ? "nearly minimum" : "minimum";
    byId("caption").textContent = `The ${kind} cut between ${labels[u]} and ${labels[v]} weighs ${edge[2]}: ` +
      `${labels[edge[0]]} - ${labels[edge[1]]} is the lightest edge on their path in the tree.`;
  }

  illustrate(scene) {
    const { pictures } = this;
    const picking = scene.step.kind === "done" && pictures.terminals.length > 1;
    byId("picker").hidden = !picking;
    if (picking) this.offerCuts(scene);

    const shown = [pictures.graph(scene), scene.guide ? pictures.guideTree(scene) : pictures.tree(scene)];
    for (const node of picking ? shown.flatMap(picture => picture.nodes) : []) {
      if (pictures.terminals.includes(node.v)) node.classes.push("pickable");
    }
    byId("facts").replaceChildren();
    scene.buckets.forEach((bucket, i) => {
      const names = bucket.vertices.slice(1).map(v => pictures.name(scene, v)).join(", ");
      add(byId("facts"), "span", bucket === scene.bucket ? { class: "current" } : {}, `Bucket ${i + 1}: ${names}`);
    });
    drawLegend(byId("legend"), shown);
    const within = this.story.labels.every(label => label.length <= 3);
    draw(byId("left"), shown[0], within);
    draw(byId("right"), shown[1], within);
  }
}

addEventListener("DOMContentLoaded", () => new Page(JSON.parse(byId("story").textContent)));
