// The workbench. The page holds the sentence, the answers and the rules, and sends them with every question.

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

// Sends questions one at a time. Returns null if a later question has replaced this one, unless it is `kept`.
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
  showFault();
  if (error) return showCause("No answer.", error);
  if (total !== "0") {
    const advice = "Undo the last step, or take an answer back by clicking it.";
    return showCause(`The answers and rules reject every derivation (there were ${figure(total)}).`, advice);
  }
  showCause("No parse. Looking for the cause…");
  const reply = await ask("why");
  if (reply) showCause(reply.headline ?? "No parse.", reply.why);
}

// The report of `why` is indented by importance, and ends a line with FILE:LINE where it only gives a place.
function showCause(headline, report = "") {
  byId("headline").textContent = headline;
  byId("why").replaceChildren();
  for (const line of report.split("\n")) {
    const depth = line.search(/\S|$/);
    const className = depth > 2 && /^[ a-z]+: .*:[\d, ]+$/.test(line) ? "place" : depth === 2 ? "point" : "";
    add(byId("why"), "div", line.trim(), {className}).style.marginLeft = `${Math.max(0, depth - 2) * 10}px`;
  }
}

// Returns whether the grammar or a file of rules has changed.
async function watch() {
  const status = await post({action: "status"});
  const before = bench.status;
  if (status.error) {
    before.lost = true;
    showFault(status.error);
    return false;
  }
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
  if (event.key === "Escape") event.target.blur?.();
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
