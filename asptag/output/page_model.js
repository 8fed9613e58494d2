// From a sentence's records to the trees and features of one derivation. A number refers to a record.
//
//   derivation  {root: node, with: [words, start features, names of costs], cost, meaning}
//   node        [anchored, branch, node, branch, node, ...]
//   branch      [operation, index of the site, place, label]
//   anchored    {tree, label, footnote, worded, about, features}
//   tree        [[kind, categories, indices of the daughters, address], ...], the root first
//   features    {roots, cells}, where a cell is 0, or [atom, ...], or {feature: cell}
//
// Nothing here recurses, since a derivation may be as deep as its sentence is long.

function preorder(root) {
  const order = [];
  for (const stack = [root]; stack.length; ) {
    const node = stack.pop();
    order.push(node);
    stack.push(...[...node.children].reverse());
  }
  return order;
}

// The uses of elementary trees, parents first.
function derivationTree(records, derivation) {
  const all = [{record: derivation.root}];
  for (const use of all) {
    const [anchored, ...below] = records[use.record];
    use.anchored = records[anchored];
    use.nodes = records[use.anchored.tree];
    use.foot = use.nodes.findIndex(([kind]) => kind === "foot");
    use.children = [];
    for (let i = 0; i < below.length; i += 2) {
      const [operation, site, place, label] = records[below[i]];
      use.children.push({record: below[i + 1], operation, site, place, label});
    }
    all.push(...use.children);
  }
  return preorder(all[0]);
}

// Each node's origins are the [use, index] of the elementary nodes that were merged in it. It covers the words
// from `first` to `last`, counted from 1, and none if `last` is the smaller.
function derivedTree(uses, words) {
  for (const use of [...uses].reverse()) {
    use.built = use.nodes.map(([kind], index) => ({kind, origins: [[use, index]]}));
    use.nodes.forEach(([kind, , daughters], index) => {
      const word = {kind: "word", origins: [[use, index]], children: []};
      use.built[index].children = kind === "anchor" ? [word] : daughters.map((i) => use.built[i]);
    });
    const isSister = (child) => child.operation === "sister-adjunction";
    for (const child of use.children.filter(isSister).reverse()) {
      use.built[child.site].children.splice(child.place, 0, ...child.built[0].children);
      use.built[child.site].origins.push(...child.built[0].origins);
    }
    for (const child of use.children.filter((child) => !isSister(child))) {
      const site = use.built[child.site];
      if (child.foot >= 0) {
        child.built[child.foot].children = site.children;
        child.built[child.foot].origins.push(...site.origins);
      }
      site.children = child.built[0].children;
      site.origins = [[use, child.site], ...child.built[0].origins];
    }
  }
  const nodes = preorder(uses[0].built[0]);
  let position = 0;
  for (const node of nodes) {
    const options = node.origins.map(([use, index]) => use.nodes[index][1]);
    const common = options[0].filter((category) => options.every((option) => option.includes(category)));
    node.first = position + 1;
    node.label = node.kind === "word" ? words[position++] : (common.length ? common : options[0]).join("|");
    node.last = position;
  }
  for (const node of [...nodes].reverse()) node.last = node.children.at(-1)?.last ?? node.last;
  return nodes;
}

function find(cell) {
  let last = cell;
  while (last.same) last = last.same;
  if (cell !== last) cell.same = last;
  return last;
}

// This does not check for clashes, since the parser has already shown that there are none.
function unify(first, second) {
  for (const pending = [[first, second]]; pending.length; ) {
    const [kept, lost] = pending.pop().map(find);
    if (kept === lost) continue;
    lost.same = kept;
    if (lost.atoms) kept.atoms = lost.atoms.filter((atom) => !kept.atoms || kept.atoms.includes(atom));
    for (const [feature, value] of lost.features) {
      if (kept.features.has(feature)) pending.push([kept.features.get(feature), value]);
      else kept.features.set(feature, value);
    }
  }
}

function freshStructures({roots, cells}) {
  const fresh = cells.map((cell) => ({atoms: Array.isArray(cell) ? cell : null, features: new Map()}));
  cells.forEach((cell, i) => {
    if (Array.isArray(cell)) return;
    for (const [feature, value] of Object.entries(cell)) fresh[i].features.set(feature, fresh[value]);
  });
  return roots.map((root) => fresh[root]);
}

// Returns a function that gives a derived node's final feature structure.
function finalFeatures(uses, start) {
  const sides = new Map(uses.map((use) => [use, freshStructures(use.anchored.features)]));
  const top = (use, index) => sides.get(use)[2 * index];
  const bottom = (use, index) => sides.get(use)[2 * index + 1];
  freshStructures(start).forEach((cell, i) => unify(sides.get(uses[0])[i], cell));
  for (const use of uses) {
    const split = new Set();
    for (const child of use.children) {
      unify((child.operation === "sister-adjunction" ? bottom : top)(use, child.site), top(child, 0));
      if (child.foot < 0) continue;
      unify(bottom(use, child.site), bottom(child, child.foot));
      split.add(child.site);
    }
    use.nodes.forEach((_, index) => split.has(index) || unify(top(use, index), bottom(use, index)));
  }
  return (node) => find(top(...node.origins[0]));
}

// A line for each path that has a value. A structure met again is given by its first path, so cycles end.
function featureLines(root) {
  const lines = [];
  const seen = new Map();
  for (const stack = [["", root]]; stack.length; ) {
    const [path, cell] = stack.pop();
    if (cell.atoms) lines.push(`${path} = ${cell.atoms.join("|")}`);
    else if (seen.has(cell)) lines.push(`${path} = <${seen.get(cell)}>`);
    else if (cell.features.size) {
      seen.set(cell, path);
      for (const feature of [...cell.features.keys()].sort().reverse()) {
        stack.push([path ? `${path}.${feature}` : feature, find(cell.features.get(feature))]);
      }
    }
  }
  return lines;
}
