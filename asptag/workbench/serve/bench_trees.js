// The derivation on show, and the gallery of elementary trees.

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
  showDifference();
  showPane("parsed");
  for (const section of all("#trees section")) section.hidden = false;
  showTrees(result.records, derivations[rank], offerNode);
  arrangePanes();
  showTokens();
  listChoices();
}

// Many derivations differ in nothing that their pictures show.
function showDifference() {
  const {choices, held} = bench.reply;
  const [first, own] = [0, bench.rank].map((rank) => new Set(held[rank]));
  const differing = choices.filter(({demand}) => first.has(demand) !== own.has(demand)).slice(0, 3);
  byId("unlike").textContent = differing.length ? "Unlike the first: " : "";
  differing.forEach((choice, i) => {
    byId("unlike").append(i ? "; " : "", own.has(choice.demand) ? "" : "it is false that ");
    addLabel(byId("unlike"), choice);
  });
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
  // A picture with no name is the fragment of a class.
  const named = reply.sections.flatMap(({trees}) => trees).filter((tree) => tree.name);
  byId("subject").textContent = named.length ? `${name}: ${counted(named.length, "tree")}` : name;
  byId("lexical").onchange = () => showGallery(name, position);
  byId("exhibits").replaceChildren();
  for (const {heading, trees} of reply.sections.sort((a, b) => b.trees.some(used) - a.trees.some(used))) {
    add(byId("exhibits"), "p", heading.map((line, n) => line + (line.endsWith(":") || n === heading.length - 1 ? "" : ".")).join(" "));
    for (const tree of trees.sort((a, b) => used(b) - used(a))) {
      const src = `data:image/svg+xml,${encodeURIComponent(tree.svg)}`;
      add(byId("exhibits"), "img", "", {src, alt: tree.name, title: tree.place, className: used(tree) ? "used" : ""});
    }
  }
  showPane("gallery");
}

function leaveGallery() {
  showPane(!bench.reply ? "welcome" : bench.derivations.length ? "parsed" : "failed");
}
