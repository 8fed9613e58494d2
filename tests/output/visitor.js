// Uses the page as a person would, and leaves what it saw in an element at the end.

function visit(seen) {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent);
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  const send = (element, name) => element.dispatchEvent(new MouseEvent(name));
  const named = (selector, text) => all(selector).filter((node) => node.querySelector("text").textContent === text);
  const rank = () => Number(document.getElementById("rank").value);

  seen.overlaps = [];
  const measure = () => {
    const boxes = all("main text").map((text) => [text.textContent, text.getBBox(), text.ownerSVGElement]);
    boxes.forEach(([text, a, svg], i) => {
      const {width, height} = svg.viewBox.baseVal;
      if (a.x < 0 || a.x + a.width > width || a.y + a.height > height) seen.overlaps.push([text, "edge"]);
      for (const [other, b, same] of boxes.slice(0, i)) {
        const apart = a.x + a.width <= b.x || b.x + b.width <= a.x || Math.abs(a.y - b.y) >= 11;
        if (svg === same && !apart) seen.overlaps.push([text, other]);
      }
    });
  };

  const [preposition] = named("#derivation .node", "with");
  send(preposition, "mouseenter");
  seen.lit = texts("#derived .lit");
  send(preposition, "mouseleave");
  seen.litAfterLeaving = texts(".lit");
  seen.first = texts("#derivation text");
  measure();
  press("ArrowRight");
  seen.second = texts("#derivation text");
  seen.choices = all("#choices li").length;

  press("]");
  seen.failure = texts("#summary")[0];

  press("]");
  seen.odd = texts("#derived .word");
  measure();

  press("]");
  seen.paging = {listed: Number(texts("#listed")[0]), rows: all("#rows tr").length};
  measure();
  press("n");
  seen.paging.nextPage = rank();
  press("End");
  seen.paging.last = rank();
  press("f");
  measure();
  press("f");
  const listed = () => Number(texts("#listed")[0]);
  seen.narrowing = [];
  for (const answer of [".yes", ".no"]) {
    const promised = Number(all(`#choices ${answer}`)[0].title.match(/\d+/)[0]);
    all(`#choices ${answer}`)[0].click();
    seen.narrowing.push([promised, listed()]);
  }
  while (all("#choices .yes").length) all("#choices .yes")[0].click();
  seen.narrowed = listed();
  while (all("#answers button").length) press("u");
  seen.undone = listed();

  press("]");
  const features = (node) => (send(node, "click"), texts("#details li"));
  seen.featuresAtFirst = texts("#details li, .matrix");
  seen.verbPhrases = named("#derived .node", "VP").map(features);

  press("]");
  seen.cycle = features(all("#derived .node")[0]);

  press("]");
  seen.deep = all("#derived .word").length;

  press("]");
  press("f");
  seen.random = Array.from({length: Number(texts("#listed")[0])}, () => {
    const drawn = all("#derived .node").map((node) => [...node.querySelectorAll("text")].map((t) => t.textContent));
    press("ArrowRight");
    return drawn;
  });

  press("]");
  seen.grouped = [listed(), all("#rows tr").length, all("#ways button").length, all("#choices li").length];
  seen.footnotes = texts("#footnotes");
  press("ArrowRight");
  seen.footnotes.push(...texts("#footnotes"));
}

addEventListener("load", () => {
  const seen = {};
  addEventListener("error", (event) => (seen.error = event.message));
  try {
    visit(seen);
  } catch (error) {
    seen.error = error.stack;
  }
  const report = document.body.appendChild(document.createElement("pre"));
  report.id = "seen";
  report.textContent = JSON.stringify(seen);
});
