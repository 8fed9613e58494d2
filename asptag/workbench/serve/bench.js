// The workbench. The page holds the sentence, the answers and the rules, and sends them with every question.

const SUFFIXES = {svg: "svg", latex: "tex", bracket: "txt"};
const state = {sentence: "", answers: [], rules: ""};
const bench = {reply: null, rank: 0, undone: [], selection: null, dragging: false, status: {}, rows: [], turn: 0};
const all = (selector) => [...document.querySelectorAll(selector)];
const between = (first, last) => Array.from({length: last - first + 1}, (_, i) => first + i);

async function post(question) {
  try {
    const response = await fetch(`/ask${location.search}`, {method: "POST", body: JSON.stringify(question)});
    return response.ok ? await response.json() : {error: await response.text()};
  } catch {
    return {error: "The server does not answer. Is asptag serve still running?"};
  }
}

// Questions go out one at a time. Gives null if a later one has taken this one's place, unless it must be `kept`.
let queue = Promise.resolve();
async function ask(action, more = {}, kept = false) {
  const turn = kept ? bench.turn : ++bench.turn;
  const answers = state.answers.map(({choice, yes}) => ({demand: choice.demand, yes}));
  const question = {...state, answers, action, ...more};
  const mine = (queue = queue.then(() => (kept || turn === bench.turn ? post(question) : null)));
  setBusy(true);
  const reply = await mine;
  if (mine === queue) setBusy(false);
  if (!kept && turn !== bench.turn) return null;
  if (reply.error || !kept) showFault(reply.error);
  return reply;
}

function setBusy(busy) {
  document.body.classList.toggle("busy", busy);
  byId("stop").disabled = !busy;
}

function showFault(message = "") {
  const grammar = bench.status.broken ? bench.status.messages : [];
  byId("fault").textContent = [...grammar, message].filter(Boolean).join("\n");
}

function showPane(id) {
  for (const pane of all("main > div")) pane.hidden = pane.id !== id;
}

function showTab(id) {
  for (const tab of all("#tabs button")) {
    tab.setAttribute("aria-selected", tab.value === id);
    byId(tab.value).hidden = tab.value !== id;
  }
  if (id === "keeping") showSuite();
}

// Changing the sentence, the answers or the rules

function change(changes) {
  bench.undone.push({...state});
  return restore({...state, ...changes});
}

async function restore(wanted) {
  Object.assign(state, wanted);
  byId("sentence").value = state.sentence;
  byId("saved").textContent = "";
  bench.selection = null;
  try {
    sessionStorage.state = JSON.stringify(state); // So that a reload loses nothing.
  } catch {}
  if (!state.sentence) {
    bench.reply = null;
    byId("tally").hidden = true;
    for (const id of ["tokens", "choices"]) byId(id).replaceChildren();
    return showPane("welcome");
  }
  const reply = await ask("parse");
  if (!reply) return;
  document.title = `${state.sentence} - asptag`;
  Object.assign(bench, {reply, derivations: reply.result?.records.filter((record) => record.cost) ?? []});
  byId("notices").textContent = (reply.notices ?? []).join("; ");
  showTally();
  if (bench.derivations.length) return showDerivation(0);
  showTokens();
  listChoices();
  explain();
}

function openSentence(sentence) {
  const plain = (text) => text.normalize().split(/\s+/).join(" ");
  if (sentence === state.sentence) return restore(state);
  const kept = bench.rows.find((row) => plain(row.sentence) === plain(sentence))?.kept ?? [];
  return change({sentence, answers: kept.map(([demand, yes]) => ({choice: {demand, label: [demand]}, yes}))});
}

const answer = (choice, yes) => change({answers: [...state.answers, {choice, yes}]});
const undo = () => bench.undone.length && restore(bench.undone.pop());

function answerBracket(category, first, last, yes) {
  const label = bracketLabel(category, bench.reply.tokens, first, last);
  answer({demand: `[${category && `${category} `}${first}-${last}]`, label}, yes);
}

async function explain() {
  const {error, total} = bench.reply;
  showPane("failed");
  byId("why").textContent = "";
  if (error) return (byId("headline").textContent = "No answer."), (byId("why").textContent = error), showFault();
  if (total !== "0") {
    byId("headline").textContent = `The answers and rules reject every derivation (there were ${figure(total)}).`;
    return (byId("why").textContent = "Undo the last step, or take an answer back by clicking it.");
  }
  byId("headline").textContent = "No parse. Looking for the cause…";
  const reply = await ask("why");
  if (!reply) return;
  byId("headline").textContent = reply.headline ?? "No parse.";
  byId("why").textContent = reply.why ?? "";
}

// What is left, and what tells it apart

function showTally() {
  const {result, total = "0", partial} = bench.reply;
  const count = partial ? "0" : (result?.count ?? "0");
  const digits = (text) => Math.log10(Number(text.slice(0, 15))) + Math.max(0, text.length - 15);
  byId("tally").hidden = false;
  byId("count").textContent = result ? figure(count) : "?";
  byId("total").textContent = count === total ? counted(total, "derivation").split(" ")[1] : `of ${counted(total, "derivation")}`;
  byId("meter").firstChild.style.width = `${count === "0" ? 0 : count === "1" ? 100 : 100 - (100 * digits(count)) / digits(total)}%`;
  showAnswers(state.answers, (taken) => change({answers: state.answers.filter((other) => other !== taken)}));
  byId("undo").disabled = !bench.undone.length;
  byId("clear").disabled = !state.answers.length;
  byId("save").disabled = count === "0";
  byId("pick").disabled = !bench.reply.choices?.length;
}

function showTokens() {
  const {tokens = [], unknown = []} = bench.reply;
  byId("tokens").replaceChildren();
  tokens.forEach((word, i) => {
    const token = add(byId("tokens"), "button", word, {className: unknown.includes(i + 1) ? "unknown" : ""});
    add(token, "small", i + 1);
    token.onmousedown = (event) => {
      const again = String(bench.selection) === String([i + 1, i + 1]);
      bench.dragging = !again;
      select(again ? null : [event.shiftKey && bench.selection ? bench.selection[0] : i + 1, i + 1]);
    };
    token.onmouseenter = () => bench.dragging && select([bench.selection[0], i + 1]);
    token.onclick = (event) => event.detail || (token.onmousedown(event), (bench.dragging = false)); // By keyboard
  });
}

function select(selection) {
  bench.selection = selection;
  showTab("choosing");
  listChoices();
}

function markTokens(name, positions) {
  all("#tokens button").forEach((token, i) => token.classList.toggle(name, positions.includes(i + 1)));
}

function listChoices() {
  const {choices = [], result, held, tokens} = bench.reply;
  const [first, last] = [...(bench.selection ?? [])].sort((a, b) => a - b);
  const kind = byId("kind").value;
  const near = (words) => (first === last ? words.length <= 2 ? words.includes(first) : [words[0], words.at(-1)].includes(first)
    : words.every((word) => first <= word && word <= last));
  // A choice stands for all that say the same, so any of them may be about the selected words.
  const wanted = (choice) => choice.related.some(([own, words]) => (!kind || own === kind) && (!first || near(words)));
  const listed = choices.filter(wanted);
  markTokens("selected", first ? between(first, last) : []);
  markTokens("lit", []);
  byId("filters").hidden = !choices.length && !first;
  byId("focus").replaceChildren();
  const offer = (text, onclick) => add(byId("focus"), "button", text, {onclick});
  if (first && first === last) offer(`Trees of “${tokens[first - 1]}”`, () => showGallery(tokens[first - 1], first));
  if (first < last && choices.length) offer("Make it a constituent", () => answerBracket("", first, last, true));
  if (first) offer("All words", () => select(null));
  const left = bench.derivations.length;
  byId("advice").textContent = listed.length || !left ? ""
    : choices.length ? "No choice of this kind is left for these words."
    : left === 1 ? "One reading is left." : "No choice tells the remaining derivations apart.";
  const facts = new Set(held?.[bench.rank]);
  const point = (choice) => markTokens("lit", choice?.words ?? []);
  showChoices(listed, result?.count ?? 0, {holds: (choice) => facts.has(choice.demand), answer, point});
}

// The trees

function showDerivation(rank) {
  const {derivations, reply: {result, partial}} = bench;
  if (!derivations[rank]) return;
  bench.rank = rank;
  const {cost, with: [, , names]} = derivations[rank];
  const best = BigInt(derivations.length) < BigInt(result.count) ? "the best " : "";
  byId("rank").textContent = partial ? "Fragments" : `${rank + 1} of ${best}${derivations.length}`;
  byId("earlier").disabled = !rank;
  byId("later").disabled = rank + 1 === derivations.length;
  byId("costs").textContent = result.records[names].map((name, i) => `${name} ${cost[i]}`).join(", ");
  byId("costs").title = result.summary.slice(1).join(" ");
  showPane("parsed");
  for (const section of all("#trees section")) section.hidden = false;
  showTrees(result.records, derivations[rank], offerNode);
  arrangePanes();
  showTokens();
  listChoices();
}

function arrangePanes() {
  const width = all("#trees svg").reduce((sum, svg) => sum + svg.viewBox.baseVal.width, 0);
  const shown = byId("panes").value || (width * 0.75 < byId("trees").clientWidth ? "derivation derived" : "derived");
  for (const id of ["derivation", "derived"]) byId(id).parentElement.hidden = !shown.split(" ").includes(id);
  if (!byId("parsed").hidden) fit();
}

function offerNode({origins, children, label, first, last, anchored}) {
  const offer = (text, onclick, className = "") => add(byId("details"), "button", text, {onclick, className});
  if (!origins) return offer("Show this tree", () => showGallery(anchored.label[Number(anchored.worded)]));
  if (!children.length || first > last || !bench.reply.choices.length) return;
  offer("Yes, this constituent", () => answerBracket(label.split("|")[0], first, last, true), "yes");
  offer("No, not this one", () => answerBracket(label.split("|")[0], first, last, false), "no");
}

async function showGallery(name, position) {
  const reply = await ask("trees", {name, features: byId("lexical").checked});
  if (!reply?.sections) return;
  // The tree that the word has in the derivation on show comes first.
  const derivation = position && bench.derivations[bench.rank];
  const leaves = derivation ? derivedTree(derivationTree(bench.reply.result.records, derivation), bench.reply.tokens) : [];
  const own = leaves.find((node) => node.kind === "word" && node.first === position)?.origins[0][0].anchored;
  const used = (tree) => tree.name === own?.label[Number(own.worded)];
  byId("subject").textContent = `${name}: ${counted(reply.sections.flatMap(({trees}) => trees).length, "tree")}`;
  byId("lexical").onchange = () => showGallery(name, position);
  byId("exhibits").replaceChildren();
  for (const {heading, trees} of reply.sections.sort((a, b) => b.trees.some(used) - a.trees.some(used))) {
    add(byId("exhibits"), "p", heading.join(". "));
    for (const tree of trees.sort((a, b) => used(b) - used(a))) {
      const src = `data:image/svg+xml,${encodeURIComponent(tree.svg)}`;
      add(byId("exhibits"), "img", "", {src, alt: tree.name, className: used(tree) ? "used" : ""});
    }
  }
  showPane("gallery");
}

function leaveGallery() {
  showPane(!bench.reply ? "welcome" : bench.derivations.length ? "parsed" : "failed");
}

// Keeping

function download(name, text) {
  const href = URL.createObjectURL(new Blob([text]));
  Object.assign(document.createElement("a"), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

async function savePicture() {
  const format = byId("picture").value;
  const name = state.sentence.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "");
  byId("picture").value = "";
  const {file} = await ask("picture", {rank: bench.rank, format}, true);
  if (file) download(`${name || "tree"}.${SUFFIXES[format]}`, file);
}

async function saveReading() {
  const sentence = state.sentence;
  const {error, line, fitting, best} = await ask("save", {}, true);
  await showSuite();
  if (sentence !== state.sentence) return;
  byId("saved").className = error ? "no" : "yes";
  byId("saved").textContent = error ? `Not saved: ${error}.` : `Saved on line ${line} of ${bench.status.suite}.`;
  if (error) return showFault();
  if (fitting !== "1") byId("saved").append(` ${counted(fitting, "derivation")} fit it.`);
  if (!best) byId("saved").append(" It is not the grammar's best.");
  const next = [...bench.rows.slice(bench.rows.findIndex((row) => row.sentence === sentence) + 1), ...bench.rows]
    .find((row) => !row.kept && !row.bad);
  if (next) byId("saved").append(" "), add(byId("saved"), "button", "Next sentence", {onclick: () => openSentence(next.sentence)});
}

async function showSuite() {
  const {suite} = bench.status;
  bench.rows = (suite && (await ask("suite", {}, true)).rows) || [];
  const [good, kept] = [bench.rows.filter((row) => !row.bad), bench.rows.filter((row) => row.kept)];
  byId("suite").textContent = suite
    ? `${suite}: readings for ${kept.length} of ${counted(good.length, "sentence")}.`
    : "To keep readings, start asptag serve with --suite FILE. The file may be new, or a list of sentences.";
  byId("sentences").replaceChildren();
  for (const row of bench.rows) {
    const button = add(add(byId("sentences"), "li"), "button", "", {onclick: () => (showTab("choosing"), openSentence(row.sentence))});
    add(button, "b", row.kept ? "✓ " : "", {className: "yes"});
    button.append(`${row.bad ? "*" : ""}${row.sentence}`);
    button.setAttribute("aria-current", row.sentence === state.sentence);
  }
}

// Gives whether the grammar or a file of rules has changed.
async function watch() {
  const status = await post({action: "status"});
  const before = bench.status;
  if (status.error) return (bench.status = {...before, lost: true}), showFault(status.error), false;
  bench.status = status;
  byId("grammar").textContent = status.grammar;
  byId("grammar").title = status.messages.join("\n");
  byId("ruleFiles").textContent = status.ruleFiles.length ? `They are added to ${status.ruleFiles.join(", ")}.` : "";
  if (status.version !== before.version || before.lost) showFault();
  return status.version !== before.version;
}

const KEYS = new Map([
  ["ArrowLeft", () => byId("earlier").click()],
  ["ArrowRight", () => byId("later").click()],
  ["y", () => all("#choices .yes")[0]?.click()],
  ["n", () => all("#choices .no")[0]?.click()],
  ["u", undo],
  ["s", () => byId("save").click()],
  ["f", () => byId("features").click()],
  ["z", () => byId("fit").click()],
  ["/", () => byId("sentence").select()],
  ["Escape", () => (leaveGallery(), bench.reply && select(null))],
]);

addEventListener("keydown", (event) => {
  const command = event.ctrlKey || event.metaKey || event.altKey;
  if (event.target === byId("rules") && command && event.key === "Enter") return byId("apply").click();
  const typing = event.target.matches("input:not([type=checkbox]), textarea, select");
  if (typing || command || !byId("stop").disabled || !KEYS.has(event.key)) return;
  event.preventDefault();
  KEYS.get(event.key)();
});

async function start() {
  addEventListener("mouseup", () => (bench.dragging = false));
  for (const tab of all("#tabs button")) tab.onclick = () => showTab(tab.value);
  byId("typing").onsubmit = async (event) => {
    event.preventDefault();
    const sentence = byId("sentence").value.trim();
    if (!byId("stop").disabled && sentence !== state.sentence) await post({action: "stop"});
    openSentence(sentence);
  };
  byId("lookup").onsubmit = (event) => (event.preventDefault(), showGallery(byId("name").value.trim()));
  byId("stop").onclick = () => post({action: "stop"});
  byId("undo").onclick = undo;
  byId("clear").onclick = () => change({answers: []});
  byId("save").onclick = saveReading;
  byId("kind").onchange = listChoices;
  byId("apply").onclick = () => change({rules: byId("rules").value});
  byId("download").onclick = () => download("rules.lp", byId("rules").value);
  byId("earlier").onclick = () => bench.reply && showDerivation(bench.rank - 1);
  byId("later").onclick = () => bench.reply && showDerivation(bench.rank + 1);
  byId("features").onchange = () => bench.reply && showDerivation(bench.rank);
  byId("fit").onchange = byId("panes").onchange = arrangePanes;
  byId("picture").onchange = savePicture;
  byId("back").onclick = leaveGallery;
  byId("pick").onclick = async () => {
    const reply = await ask("pick", {rank: bench.rank});
    if (reply?.answers) change({answers: [...state.answers, ...reply.answers]});
  };
  new ResizeObserver(arrangePanes).observe(byId("trees"));
  showTab("choosing");
  showPane("welcome");
  await watch();
  await showSuite();
  try {
    Object.assign(state, JSON.parse(sessionStorage.state));
    byId("rules").value = state.rules;
    restore(state);
  } catch {}
  document.body.classList.add("ready");
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, 700));
    if (!(await watch()) || bench.status.broken) continue;
    const typed = byId("sentence").value;
    const parsed = restore(state);
    byId("sentence").value = typed;
    await parsed;
    byId("notices").prepend(bench.status.messages[0] + (byId("notices").textContent && "; "));
  }
}

start();
