// The page: choosing a sentence and a derivation, pointing, and keys.

const PAGE = 20;
const SMALLEST = 0.6; // Below this scale labels cannot be read, so a tree scrolls instead.
const byId = (id) => document.getElementById(id);
const view = {sources: [], sentence: 0, records: [], derivations: [], rank: 0};

function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

function readResult(source) {
  try {
    return JSON.parse(source.textContent);
  } catch {
    return {sentence: "?", status: "error", summary: ["The file was cut short here."], records: []};
  }
}

function showSentence(index) {
  if (!view.sources[index]) return;
  const result = readResult(view.sources[index]);
  const derivations = result.records.filter((record) => record.cost);
  const notes = result.summary.map((line) => line.replace(/\.?$/, "."));
  if (derivations.length && BigInt(derivations.length) < BigInt(result.count)) {
    notes.push(`This page has the ${result.ranked ? "best" : "first"} ${derivations.length}.`);
  }
  if (!result.ranked && derivations.length > 1) {
    derivations.sort(({cost: a}, {cost: b}) => a[0] - b[0] || b[1] - a[1] || a[2] - b[2]);
    notes.push("Ranked by fewest nodes, then greatest depth, then fewest auxiliary trees.");
  }
  Object.assign(view, {sentence: index, records: result.records, derivations});
  document.title = byId("sentence").textContent = result.sentence;
  byId("sentences").selectedIndex = index;
  byId("summary").textContent = notes.join(" ");
  byId("summary").classList.toggle("failed", result.status !== "ok");
  byId("listed").textContent = byId("rank").max = derivations.length;
  for (const id of ["ranking", "trees", "details"]) byId(id).hidden = !derivations.length;
  showDerivation(0);
}

function showRanking() {
  const first = view.rank - (view.rank % PAGE);
  byId("rank").value = view.rank + 1;
  byId("earlier").disabled = !first;
  byId("later").disabled = first + PAGE >= view.derivations.length;
  byId("criteria").replaceChildren();
  for (const name of ["#", ...view.records[view.derivations[first].with[2]]]) add(byId("criteria"), "th", name);
  byId("rows").replaceChildren();
  view.derivations.slice(first, first + PAGE).forEach((derivation, i) => {
    const row = add(byId("rows"), "tr");
    for (const figure of [first + i + 1, ...derivation.cost]) add(row, "td", figure);
    if (first + i === view.rank) row.setAttribute("aria-current", "true");
    row.onclick = () => showDerivation(first + i);
  });
}

function showDerivation(rank) {
  if (!view.derivations.length) return;
  view.rank = Math.max(0, Math.min(Math.trunc(rank) || 0, view.derivations.length - 1));
  showRanking();
  const derivation = view.derivations[view.rank];
  const [words, start] = derivation.with.map((number) => view.records[number]);
  const uses = derivationTree(view.records, derivation);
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
  connect(uses, nodes, features);
  fit();
  for (const {element} of [uses[0], nodes[0]]) {
    // In a tree too wide for its pane, start at the root.
    const pane = element.closest("div");
    const offset = element.getBoundingClientRect().left - pane.getBoundingClientRect().left;
    if (offset < 0 || offset > pane.clientWidth - 40) pane.scrollLeft += offset - pane.clientWidth / 2;
  }
}

// Pointing lights up the counterparts in the other tree. A click keeps them lit, and gives details.
function connect(uses, nodes, features) {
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
  const pictures = [...document.querySelectorAll("main svg")];
  const total = pictures.reduce((sum, svg) => sum + svg.viewBox.baseVal.width, 0);
  for (const svg of pictures) {
    const share = Math.min(0.7, Math.max(0.3, svg.viewBox.baseVal.width / total));
    svg.closest("section").style.flex = `${100 * share} 1 0`;
  }
  for (const svg of pictures) {
    const {width, height} = svg.viewBox.baseVal;
    const room = svg.parentElement.getBoundingClientRect();
    const fitting = Math.min(1, (room.width - 2) / width, (room.height - 2) / height);
    const scale = byId("fit").checked ? Math.max(SMALLEST, fitting) : 1;
    svg.setAttribute("width", Math.floor(width * scale));
    svg.setAttribute("height", Math.floor(height * scale));
  }
}

function turnPage(step) {
  const first = view.rank - (view.rank % PAGE) + step * PAGE;
  if (first < view.derivations.length) showDerivation(first);
}

const KEYS = new Map([
  ["ArrowLeft", () => showDerivation(view.rank - 1)],
  ["ArrowRight", () => showDerivation(view.rank + 1)],
  ["Home", () => showDerivation(0)],
  ["End", () => showDerivation(view.derivations.length)],
  ["p", () => turnPage(-1)],
  ["n", () => turnPage(1)],
  ["[", () => showSentence(view.sentence - 1)],
  ["]", () => showSentence(view.sentence + 1)],
  ["f", () => byId("features").click()],
  ["z", () => byId("fit").click()],
]);

addEventListener("keydown", (event) => {
  const typing = event.target === byId("rank") || event.target === byId("sentences");
  const command = (event.ctrlKey || event.metaKey || event.altKey) && !"[]".includes(event.key); // AltGr
  if (typing || command || !KEYS.has(event.key)) return;
  event.preventDefault();
  KEYS.get(event.key)();
});

addEventListener("DOMContentLoaded", () => {
  view.sources = [...document.querySelectorAll("script.result")];
  view.sources.forEach((source, i) => {
    // Only the opening of each result is read here, so that a whole corpus opens at once.
    const text = source.textContent;
    const {sentence, status} = readResult({textContent: text.slice(0, text.indexOf(',"records":[')) + "}"});
    add(byId("sentences"), "option", `${i + 1}. ${status === "ok" ? "" : `(${status}) `}${sentence}`);
  });
  byId("sentences").hidden = byId("more").hidden = view.sources.length < 2;
  byId("sentences").onchange = (event) => showSentence(event.target.selectedIndex);
  byId("rank").onchange = (event) => showDerivation(event.target.value - 1);
  byId("earlier").onclick = () => turnPage(-1);
  byId("later").onclick = () => turnPage(1);
  byId("features").onchange = () => showDerivation(view.rank);
  byId("fit").onchange = fit;
  new ResizeObserver(fit).observe(byId("trees"));
  showSentence(0);
});
