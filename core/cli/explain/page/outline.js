// The list of steps, folded by level. The reader may also fold or unfold any one step.

class Outline {
  constructor(element, steps, choose) {
    Object.assign(this, { element, steps });
    this.deepest = steps.reduce((most, step) => Math.max(most, step.level), 0);
    element.addEventListener("click", ({ target }) => {
      const row = target.closest(".row");
      if (!row) return;
      const index = Number(row.dataset.index);
      if (target.closest("button")) this.toggle(index);
      choose(index);
    });
  }

  isOpen(index) {
    return this.steps[index + 1].level <= this.detail !== this.toggled.has(index);
  }

  hasChildren(index) {
    return this.steps[index + 1]?.level > this.steps[index].level;
  }

  setDetail(detail) {
    this.detail = Math.max(0, Math.min(detail, this.deepest));
    this.toggled = new Set();
    this.list();
  }

  toggle(index) {
    if (!this.toggled.delete(index)) this.toggled.add(index);
    this.list();
  }

  list() {
    this.element.replaceChildren();
    this.visible = [];
    let foldedAt = Infinity;
    this.steps.forEach(({ level, text }, index) => {
      if (level > foldedAt) return;
      const parent = this.hasChildren(index), open = parent && this.isOpen(index);
      foldedAt = open ? Infinity : level;
      this.visible.push(index);
      const row = add(this.element, "div", { class: level ? "row" : "row top", "data-index": index, title: text });
      row.style.setProperty("--level", level);
      const fold = { tabindex: -1, "aria-label": "Fold or unfold", "aria-expanded": open };
      add(row, "button", fold, open ? "▾" : "▸").disabled = !parent;
      add(row, "span", {}, text);
    });
  }

  // Marks the step, or the one that it is folded into, and returns its place in `visible`.
  mark(index) {
    const place = this.visible.findLastIndex(visible => visible <= index);
    this.element.querySelector("[aria-current]")?.removeAttribute("aria-current");
    this.element.children[place].setAttribute("aria-current", "step");
    this.element.children[place].scrollIntoView({ block: "nearest" });
    return place;
  }
}
