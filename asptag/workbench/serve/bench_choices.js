// Showing how many derivations are left, and the choices that tell them apart.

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
  const near = (words) =>
    first === last ? [words[0], words.at(-1)].includes(first) : first <= words[0] && words.at(-1) <= last;
  // A choice stands for all equivalent choices, and any of them may be about the selected words.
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
