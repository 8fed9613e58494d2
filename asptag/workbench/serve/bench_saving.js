// Saving pictures and readings.

const SUFFIXES = {svg: "svg", latex: "tex", bracket: "txt"};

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
  if (next) add(byId("saved"), "button", "Next sentence", {onclick: () => openSentence(next.sentence)});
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
