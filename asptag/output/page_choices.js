// Lists of choices and of answers. A choice has a `count`, and a `label` whose odd parts are the sentence's words.

const FIRST_CHOICES = 40;
const figure = (count) => BigInt(count).toLocaleString("en");
const counted = (count, noun) => `${figure(count)} ${noun}${BigInt(count) === 1n ? "" : "s"}`;

function addLabel(parent, {label}) {
  label.forEach((text, i) => (i % 2 ? add(parent, "i", text, {dir: "auto"}) : parent.append(text)));
}

// `holds` returns whether the displayed tree has a choice. `point` is called with the choice under the pointer.
function showChoices(choices, total, {holds, answer, point = () => {}}, most = FIRST_CHOICES) {
  const list = byId("choices");
  list.replaceChildren();
  for (const choice of choices.slice(0, most)) {
    const row = add(list, "li", "", {onmouseenter: () => point(choice), onmouseleave: () => point(null)});
    row.classList.toggle("holds", holds(choice));
    const text = add(row, "span", "", {title: choice.demand ?? ""});
    addLabel(text, choice);
    add(text, "small", `${figure(choice.count)} of them${holds(choice) ? " · in the tree shown" : ""}`);
    for (const [name, left] of [["yes", choice.count], ["no", BigInt(total) - BigInt(choice.count)]]) {
      const onclick = () => answer(choice, name === "yes");
      add(row, "button", name, {className: name, title: `leaves ${figure(left)}`, onclick});
    }
  }
  if (choices.length > most) {
    const onclick = () => showChoices(choices, total, {holds, answer, point}, 4 * most);
    add(add(list, "li"), "button", `${figure(choices.length - most)} more`, {onclick});
  }
}

function showAnswers(answers, withdraw) {
  byId("answers").replaceChildren();
  for (const answer of answers) {
    const chip = add(byId("answers"), "button", "", {title: "Take this back", onclick: () => withdraw(answer)});
    add(chip, "b", answer.yes ? "yes " : "no ", {className: answer.yes ? "yes" : "no"});
    addLabel(chip, answer.choice);
  }
}

// The label of a constituent, with its middle left out if it is long.
function bracketLabel(category, words, first, last) {
  const own = words.slice(first - 1, last);
  const repeated = words.some((_, i) => i !== first - 1 && own.every((word, j) => words[i + j] === word));
  const text = (own.length > 8 ? [...own.slice(0, 4), "…", ...own.slice(-3)] : own).join(" ");
  return [`[${category}${category && " "}`, text, repeated ? `] at ${first}` : "]"];
}
