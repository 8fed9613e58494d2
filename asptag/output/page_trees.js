// The two trees of one derivation: drawing them, pointing at them, and fitting them to their panes.

const SMALLEST = 0.6; // Below this scale labels cannot be read, so a tree scrolls instead.
const LARGEST = 1.3;
const byId = (id) => document.getElementById(id);

function add(parent, tag, text = "", properties = {}) {
  return Object.assign(parent.appendChild(document.createElement(tag)), {textContent: text}, properties);
}

// `offer` may add to the details of a clicked node.
function showTrees(records, derivation, offer = () => {}) {
  const [words, start] = derivation.with.map((number) => records[number]);
  const uses = derivationTree(records, derivation);
  const nodes = derivedTree(uses, words);
  let solved;
  const features = (node) => featureLines((solved ??= finalFeatures(uses, start))(node));

  const footnotes = [...new Set(uses.map((use) => use.anchored.footnote).filter(Boolean))];
  byId("footnotes").replaceChildren();
  footnotes.forEach((text, i) => add(byId("footnotes"), "p", `[${i + 1}] ${text}`));
  for (const use of uses) {
    const {label, footnote, worded} = use.anchored;
    const styles = worded ? ["word", "plain"] : ["plain"];
    use.lines = label.map((text, i) => [styles[i] ?? "note", text]);
    if (footnote) use.lines.push(["note", `[${footnotes.indexOf(footnote) + 1}]`]);
    if (use.label) use.lines.push(["note", use.label]);
    use.dashed = use.operation === "substitution";
  }
  for (const node of nodes) {
    node.lines = [[node.children.length ? "plain" : "word", node.label]];
    if (node.children.length && byId("features").checked) {
      node.lines.push(...features(node).map((line) => ["matrix", line]));
    }
  }
  byId("derivation").replaceChildren(drawTree(uses));
  byId("derived").replaceChildren(drawTree(nodes));
  byId("meaning").textContent = records[derivation.meaning] ?? "";
  connect(uses, nodes, features, offer);
  fit();
  for (const {element} of [uses[0], nodes[0]]) {
    // In a tree too wide for its pane, start at the root.
    const pane = element.closest("div");
    const offset = element.getBoundingClientRect().left - pane.getBoundingClientRect().left;
    if (offset < 0 || offset > pane.clientWidth - 40) pane.scrollLeft += offset - pane.clientWidth / 2;
  }
}

// Pointing lights up the counterparts in the other tree. A click keeps them lit, and gives details.
function connect(uses, nodes, features, offer) {
  const everything = [...uses, ...nodes];
  let chosen = null;
  const light = (item) => {
    const lit = new Set([item, ...(item?.origins ?? []).map(([use]) => use)]);
    for (const node of nodes) if (node.origins.some(([use]) => use === item)) lit.add(node);
    for (const other of everything) {
      other.element.classList.toggle("lit", lit.has(other));
      other.element.classList.toggle("chosen", other === chosen);
    }
  };
  for (const item of everything) {
    const choose = () => {
      chosen = chosen === item ? null : item;
      light(item);
      showDetails(chosen, features);
      if (chosen) offer(chosen);
    };
    for (const name of ["mouseenter", "focus"]) item.element.addEventListener(name, () => light(item));
    for (const name of ["mouseleave", "blur"]) item.element.addEventListener(name, () => light(chosen));
    item.element.addEventListener("click", choose);
    item.element.addEventListener("keydown", (event) => event.key === "Enter" && choose());
  }
  showDetails(null);
}

function showDetails(item, features) {
  const details = byId("details");
  details.replaceChildren();
  if (!item) {
    const hint = "Point at an elementary tree to light up its nodes. Click a derived node for its features.";
    add(details, "p", hint).className = "hint";
  } else if (!item.origins) {
    add(details, "p", item.anchored.about);
    add(details, "p", item.anchored.footnote);
  } else {
    const name = ({anchored: {label, worded}}) => (worded ? `${label[1]} (${label[0]})` : label[0]);
    const origins = item.origins.map(([use, index]) => `${name(use)} at ${use.nodes[index][3]}`);
    add(details, "p", `${item.label}, from ${origins.join(" and ")}`);
    const lines = features(item);
    const list = add(details, "ul");
    for (const line of lines.length ? lines : ["no features"]) add(list, "li", line);
  }
}

function fit() {
  const pictures = [...document.querySelectorAll("#trees section:not([hidden]) svg")];
  const total = pictures.reduce((sum, svg) => sum + svg.viewBox.baseVal.width, 0);
  for (const svg of pictures) {
    const share = Math.min(0.7, Math.max(0.3, svg.viewBox.baseVal.width / total));
    svg.closest("section").style.flex = `${100 * share} 1 0`;
  }
  for (const svg of pictures) {
    const {width, height} = svg.viewBox.baseVal;
    const room = svg.parentElement.getBoundingClientRect();
    const fitting = Math.min(LARGEST, (room.width - 2) / width, (room.height - 2) / height);
    const scale = byId("fit").checked ? Math.max(SMALLEST, fitting) : 1;
    svg.setAttribute("width", Math.floor(width * scale));
    svg.setAttribute("height", Math.floor(height * scale));
  }
}
