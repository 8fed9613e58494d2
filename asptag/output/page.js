// The page: choosing a sentence, narrowing its derivations, going through them, and keys.

const PAGE = 20;
const view = {sources: [], sentence: 0, records: [], held: [], answers: [], derivations: [], groups: [], rank: 0};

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
  const held = result.records.filter((record) => record.cost);
  const notes = result.summary.map((line) => line.replace(/\.?$/, "."));
  if (held.length && BigInt(held.length) < BigInt(result.count)) {
    notes.push(`This page has the ${result.ranked ? "best" : "first"} ${held.length}.`);
    notes.push("--limit (for best, -n) gives more, and asptag serve narrows among them all.");
  }
  if (!result.ranked && held.length > 1) {
    held.sort(({cost: a}, {cost: b}) => a[0] - b[0] || b[1] - a[1] || a[2] - b[2]);
    notes.push("Ranked by fewest nodes, then greatest depth, then fewest auxiliary trees.");
  }
  describe(result.records, held);
  Object.assign(view, {sentence: index, records: result.records, held});
  document.title = byId("sentence").textContent = result.sentence;
  byId("sentences").selectedIndex = index;
  byId("summary").textContent = notes.join(" ");
  byId("summary").classList.toggle("failed", result.status !== "ok");
  for (const id of ["ranking", "trees", "details"]) byId(id).hidden = !held.length;
  narrow([]);
}

function narrow(answers) {
  const derivations = view.held.filter(({facts}) => answers.every(({choice, yes}) => facts.has(choice) === yes));
  const groups = new Map();
  for (const derivation of derivations) {
    if (!groups.has(derivation.shape)) groups.set(derivation.shape, []);
    groups.get(derivation.shape).push(derivation);
  }
  Object.assign(view, {answers, derivations, groups: [...groups.values()], choices: choicesAmong(derivations)});
  byId("listed").textContent = byId("rank").max = derivations.length;
  byId("distinct").textContent = counted(groups.size, "derived tree");
  byId("narrowing").hidden = view.held.length < 2;
  showAnswers(answers, (answer) => narrow(answers.filter((other) => other !== answer)));
  showDerivation(0);
}

const currentGroup = () => view.groups.findIndex((group) => group.includes(view.derivations[view.rank]));
const showGroup = (index) => view.groups[index] && showDerivation(view.derivations.indexOf(view.groups[index][0]));

// A row for each derived tree, with the costs of its first derivation.
function showRanking() {
  const current = currentGroup();
  const first = current - (current % PAGE);
  byId("rank").value = view.rank + 1;
  byId("earlier").disabled = !first;
  byId("later").disabled = first + PAGE >= view.groups.length;
  byId("criteria").replaceChildren();
  const names = view.records[view.derivations[0].with[2]];
  for (const name of ["#", ...names, "ways", "unlike the first"]) add(byId("criteria"), "th", name);
  byId("rows").replaceChildren();
  view.groups.slice(first, first + PAGE).forEach((group, i) => {
    const row = add(byId("rows"), "tr", "", {onclick: () => showGroup(first + i)});
    for (const figure of [view.derivations.indexOf(group[0]) + 1, ...group[0].cost, group.length]) add(row, "td", figure);
    const unlike = difference(group[0], view.derivations[0]);
    add(row, "td", unlike, {title: unlike});
    if (first + i === current) row.setAttribute("aria-current", "true");
  });
  const ways = view.groups[current];
  byId("ways").replaceChildren(ways.length > 1 ? "Derivations of this tree: " : "");
  for (const derivation of ways.length > 1 ? ways.slice(0, 100) : []) {
    const rank = view.derivations.indexOf(derivation);
    add(byId("ways"), "button", rank + 1, {disabled: rank === view.rank, onclick: () => showDerivation(rank)});
  }
}

function showDerivation(rank) {
  if (!view.derivations.length) return;
  view.rank = Math.max(0, Math.min(Math.trunc(rank) || 0, view.derivations.length - 1));
  const derivation = view.derivations[view.rank];
  showRanking();
  showChoices(view.choices, view.derivations.length, {
    holds: (choice) => derivation.facts.has(choice),
    answer: (choice, yes) => narrow([...view.answers, {choice, yes}]),
  });
  showTrees(view.records, derivation);
}

function turnPage(step) {
  showGroup(Math.max(0, currentGroup() - (currentGroup() % PAGE) + step * PAGE));
}

const KEYS = new Map([
  ["ArrowLeft", () => showDerivation(view.rank - 1)],
  ["ArrowRight", () => showDerivation(view.rank + 1)],
  ["ArrowUp", () => showGroup(currentGroup() - 1)],
  ["ArrowDown", () => showGroup(currentGroup() + 1)],
  ["u", () => narrow(view.answers.slice(0, -1))],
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
