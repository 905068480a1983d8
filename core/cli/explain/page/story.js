// What is known at each step of the story that page.c writes.
//
// A story has `labels`, `edges`, the final `tree`, `terminalOf` and `steps`. A step has `kind`,
// `level`, `text`, and the fields of its event (docs/tracing.md). Vertices are numbers of the input,
// and within a job a contracted set goes by the number of the member that it is named after. An edge
// is [u, v, weight], and a weight is an exact decimal in a string.

const pairKey = (u, v) => `${Math.min(u, v)} ${Math.max(u, v)}`;
const crosses = (side, [u, v]) => side.has(u) !== side.has(v);

function lighter(a, b) {
  const digits = weight => weight.split(".")[0].length;
  return digits(a) === digits(b) ? a < b : digits(a) < digits(b);
}

// Maps each vertex that `start` reaches to the edge that it is reached by.
function reach(edges, start) {
  const by = new Map([[start, null]]);
  for (const at of by.keys()) {
    for (const edge of edges) {
      const other = edge[0] + edge[1] - at;
      if ((edge[0] === at || edge[1] === at) && !by.has(other)) by.set(other, edge);
    }
  }
  return by;
}

// A job's terminals are a subtree of the final tree.
function jobEdges(story, job) {
  return story.tree.filter(([u, v]) => job.roles[u] === "terminal" && job.roles[v] === "terminal");
}

// Maps each edge of the final tree to the step that finds it: the one whose cut it alone crosses.
// Gusfield's cuts may cross each other, so that tree is known only when its job ends.
function discoveries(story) {
  const foundAt = new Map();
  let job;
  story.steps.forEach((step, index) => {
    let found = [];
    if (step.kind === "job") {
      job = step;
    } else if (step.kind === "pieces") {
      const known = new Set(step.edges.map(([u, v]) => pairKey(u, v)));
      found = story.tree.filter(([u, v]) => known.has(pairKey(u, v)));
    } else if (step.kind === "cut" && !job.rewired) {
      const side = new Set(step.vertices);
      found = jobEdges(story, job).filter(edge => crosses(side, edge));
    } else if (step.kind === "split" && job.rewired) {
      found = jobEdges(story, job);
    } else if (step.kind === "done") {
      found = story.tree;
    }
    for (const edge of found) if (!foundAt.has(edge)) foundAt.set(edge, index);
  });
  return foundAt;
}

// How each kind of step changes the scene. `bucket` and `call` last while steps lie below them.
const EFFECTS = {
  job: step => ({ job: step, rewired: step.rewired, pivot: undefined, sinks: [], settled: [] }),
  pivot: step => ({ pivot: step.vertex, sinks: [] }),
  sink: (step, scene) => ({ sinks: [...scene.sinks, step.vertex] }),
  cut: (step, scene) => ({
    rewired: step.rewired,
    settled: step.rewired ? [] : [...new Set([...scene.settled, ...step.vertices])],
  }),
  split: () => ({ rewired: undefined, sinks: [] }),
  attempt: () => ({ buckets: [], values: [] }),
  bucket: (step, scene) => ({ bucket: step, buckets: [...scene.buckets, step] }),
  sparsified: step => ({ sparsified: step }),
  "guide-tree": step => ({ guide: step }),
  ssmc: step => ({ call: step }),
  value: (step, scene) => ({ values: [...scene.values, step] }),
  done: () => ({ job: undefined, rewired: undefined, pivot: undefined, sinks: [], settled: [] }),
};

function sceneAt(story, index) {
  const scene = { index, step: story.steps[index], sinks: [], settled: [] };
  let start = index;
  while (start > 0 && story.steps[start].level > 0) start--;
  for (const step of story.steps.slice(start, index + 1)) {
    if (step.level <= 1) Object.assign(scene, { buckets: [], values: [] });
    if (step.level <= 2) Object.assign(scene, { bucket: undefined, sparsified: undefined });
    if (step.level <= 3) Object.assign(scene, { guide: undefined, call: undefined });
    Object.assign(scene, EFFECTS[step.kind]?.(step, scene));
  }
  // A guide tree, and each call, is shown with its centroid from the start.
  const ahead = { "guide-tree": 2, ssmc: 1, centroid: 0 }[scene.step.kind];
  if (story.steps[index + ahead]?.kind === "centroid") scene.centroid = story.steps[index + ahead].vertex;
  return scene;
}

// The lightest edge on the tree path from u to v, that path, and u's side of the edge.
function cutBetween(story, u, v) {
  const by = reach(story.tree, v), path = [];
  for (let at = u; at !== v; at = path.at(-1)[0] + path.at(-1)[1] - at) path.push(by.get(at));
  const edge = path.reduce((best, next) => lighter(next[2], best[2]) ? next : best);
  const near = reach(story.tree.filter(other => other !== edge), u);
  const side = new Set([...story.labels.keys()].filter(x => near.has(story.terminalOf[x])));
  return { u, v, path, edge, side };
}
