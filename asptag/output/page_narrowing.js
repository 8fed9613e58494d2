// Finding the choices that tell apart the derivations in a static page. The workbench asks the parser instead.

// Gives each derivation its `facts`, a set of choices, and a `shape` that it shares with equal derived trees.
function describe(records, derivations) {
  const [known, shapes] = [new Map(), new Map()];
  for (const derivation of derivations) {
    const words = records[derivation.with[0]];
    const uses = derivationTree(records, derivation);
    const nodes = derivedTree(uses, words);
    const facts = (derivation.facts = new Set());
    // Of choices that say the same, the one with the lowest `order` is offered.
    const note = (key, order, label) => {
      if (!known.has(key)) known.set(key, {order, label: label()});
      facts.add(known.get(key));
    };
    for (const node of nodes) {
      const {first, last, label, children} = node;
      if (node.kind === "word") node.origins[0][0].position ??= first;
      if (first > last || !children.length) continue;
      const size = (last - first) / words.length;
      note(`[${label} ${first} ${last}`, size, () => bracketLabel(label, words, first, last));
    }
    const name = ({position, anchored: {label, worded}}) => {
      const repeated = words.indexOf(label[0]) !== words.lastIndexOf(label[0]);
      return worded && repeated ? `${label[0]}(${position})` : label[0];
    };
    for (const use of uses) {
      const {label, worded, footnote} = use.anchored;
      const tree = label.slice(Number(worded)).join(" ");
      const own = `${use.position} ${label[0]}`;
      note(`${own}=${tree}`, 2, () => (worded ? ["", name(use), ` has the tree ${tree}`] : [`the tree ${tree}`]));
      if (footnote) note(`${own}:${footnote}`, 4, () => ["", name(use), ` has ${footnote}`]);
      for (const child of use.children) {
        const key = `${own}>${child.position} ${child.anchored.label[0]}`;
        note(key, 1, () => ["", name(child), " attaches to ", name(use)]);
        note(`${key}@${child.label}`, 3, () => ["", name(child), " attaches to ", name(use), ` (${child.label})`]);
      }
    }
    const shape = nodes.map((node) => `${node.children.length} ${node.label}`).join("\n");
    if (!shapes.has(shape)) shapes.set(shape, shapes.size);
    derivation.shape = shapes.get(shape);
  }
}

// The facts that some of these derivations have and some lack, the most even split first.
function choicesAmong(derivations) {
  const holders = new Map();
  derivations.forEach(({facts}, i) => {
    for (const fact of facts) (holders.get(fact) ?? holders.set(fact, []).get(fact)).push(i);
  });
  const splits = new Map();
  for (const [fact, having] of [...holders].sort(([a], [b]) => a.order - b.order)) {
    fact.count = having.length;
    if (having.length === derivations.length) continue;
    // The key lists where the answer changes from one derivation to the next, so opposite facts share a key.
    const edges = having.flatMap((i, k) => [having[k - 1] !== i - 1 && i, having[k + 1] !== i + 1 && i + 1]);
    const split = edges.filter((edge) => edge && edge < derivations.length).join();
    if (!splits.has(split)) splits.set(split, fact);
  }
  const unevenness = ({count}) => Math.abs(2 * count - derivations.length);
  return [...splits.values()].sort((a, b) => (a.order >= 2) - (b.order >= 2) || unevenness(a) - unevenness(b));
}

// The smallest constituents that one derived tree has and another lacks.
function difference(derivation, other) {
  if (derivation === other) return "";
  const only = (a, b) => [...a.facts].filter((fact) => fact.order < 1 && !b.facts.has(fact));
  const text = (facts) => facts.sort((a, b) => a.order - b.order).map((fact) => fact.label.join("")).join(", ");
  const [more, fewer] = [text(only(derivation, other)), text(only(other, derivation))];
  return more || (fewer && `no ${fewer}`) || "empty or stacked nodes";
}
