// Appended to a page, this uses it as a reader would, by keys and clicks, and checks what is drawn.
// EXPECTED holds the lines of the text form, and the values of `ghtree matrix`.
"use strict";

const all = selector => [...document.querySelectorAll(selector)];
const one = selector => document.querySelector(selector);
const press = key => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
const click = element => element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
const caption = () => one("#caption").textContent;
const counter = () => parseInt(one("#counter").textContent, 10);

function expect(condition, message) {
  if (!condition) throw new Error(`${message}, at step ${counter()}: ${caption()}`);
}

// The weight of the lines that a panel draws as cut.
const drawnCut = panel => all(`${panel} line.crossing title`)
  .flatMap(title => title.textContent.split(" + ")).reduce((sum, weight) => sum + Number(weight), 0);

const treeWeights = () => all("#right line:is(.found, .crossing) title").map(title => title.textContent).sort();

function checkStep(sentence) {
  expect(caption().startsWith(sentence), `the text says: ${sentence}`);
  if (!one("#notice").hidden) return;
  expect(!/NaN|undefined/.test(one("main").innerHTML), "something has no place or name");
  const shows = selector => expect(one(selector), `${selector} is missing`);
  const cut = /^The cut between .* weighs ([\d.]+)\. /.exec(sentence);
  if (cut) {
    expect(drawnCut("#left") === Number(cut[1]), "the graph shows another cut");
    expect(drawnCut("#right") === Number(cut[1]), "the tree shows another edge");
    shows("#left .pivot:not(.side)");
    shows("#left .source.side");
  }
  if (/is contracted to/.test(sentence)) shows("#left .contracted rect");
  if (/^Bucket/.test(sentence)) shows("#left .bucket .badge");
  if (/^The packing/.test(sentence)) shows("#left line.load");
  if (/^Guide tree/.test(sentence)) shows("#right line.guide");
  if (/^The centroid/.test(sentence)) shows("#right .centroid");
  const value = /gets the value (\S+) from (step \d)/.exec(sentence);
  if (value) expect(one("#left .singled .badge").textContent === `${value[1]}, ${value[2]}`, "the badge");
}

function checkFolding() {
  const levels = Number(one("#detail").max);
  expect(all(".row").length === EXPECTED.text.filter(line => !line.startsWith("       ")).length, "at first");
  for (let i = 0; i < levels; i++) press("ArrowUp");
  expect(all(".row").length === EXPECTED.text.filter(line => line[0] !== " ").length, "folding");
  const opener = one(".row button:enabled");
  if (opener) {
    click(opener);
    expect(all(".row:not(.top)").length > 0 && caption().startsWith("Job 1"), "unfolding one step");
  }
  for (let i = 0; i < levels; i++) press("ArrowDown");
  expect(all(".row").length === EXPECTED.text.length, "unfolding");
  press("Home");
}

function checkStepping() {
  let before;
  EXPECTED.text.forEach((line, i) => {
    expect(counter() === i + 1, "the counter");
    checkStep(line.trim());
    if (i === EXPECTED.text.length - 1) return;
    before = [treeWeights().join(), one("#panels").innerHTML];
    if (i % 2) press("ArrowRight");
    else one("#next").click();
  });
  expect(one("#next").disabled, "there is a step too many");
  if (EXPECTED.values) expect(before[0] === treeWeights().join(), "the tree did not grow to its end");
  press("ArrowLeft");
  expect(one("#panels").innerHTML === before[1], "going back gives another picture");
  one("#back").click();
  expect(counter() === Math.max(1, EXPECTED.text.length - 2), "the back button");
}

function checkPicking() {
  press("End");
  const vertices = all("#right .pickable").map(node => node.dataset.vertex);
  expect(vertices.length === (EXPECTED.values.length > 1 ? EXPECTED.values.length : 0), "the terminals");
  vertices.forEach((u, i) => vertices.slice(0, i).forEach((v, j) => {
    if (j !== 0 && j !== i - 1) return; // two pairs for each vertex
    click(one(`#left [data-vertex="${u}"] .mark`));
    click(one(`#right [data-vertex="${v}"] .mark`));
    const value = EXPECTED.values[i][j];
    expect(caption().includes(` weighs ${value}:`), `the value is ${value}`);
    expect(drawnCut("#left") === value && drawnCut("#right") === value, "the picked cut");
    expect(one(`#left .side[data-vertex="${u}"]`) && one(`#left .target:not(.side)[data-vertex="${v}"]`), "the side");
  }));
}

addEventListener("load", () => {
  let verdict = "passed";
  addEventListener("error", ({ message }) => { verdict = message; });
  try {
    checkFolding();
    checkStepping();
    if (EXPECTED.values) checkPicking();
    else expect(/too large to draw/.test(one("#notice").textContent), "the notice");
    expect(!one("img"), "a label became markup");
  } catch (error) {
    verdict += `, but then ${error.message}`;
  }
  parent.postMessage(`${location.pathname.split("/").at(-1)}: ${verdict}.`, "*");
});
