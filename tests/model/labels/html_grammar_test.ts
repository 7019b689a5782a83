import assert from "node:assert/strict";
import { test } from "node:test";
import { instance } from "@viz-js/viz";
import { HTML_ENTITIES } from "../../../model/labels/html_entities.ts";
import { isWellFormedHtml } from "../../../model/labels/html_grammar.ts";
import { seeded } from "../../support/random.ts";

// deno-fmt-ignore
const TEXT = [
  "a", " ", "\n", "&amp;", "&nbsp;", "&#65;", "&#10;", "<br/>", "<BR></BR>",
  "<!-- c -->",
];
// deno-fmt-ignore
const FAULTS = [
  "&", "&what;", "&#1;", "<br>", "<hr/>", "<vr/>", "<p>a</p>", "<b></b>", "</b>",
  "<td/>", "<td></td>", "<tr></tr>", "<b>a</B>", "<font color=red>a</font>",
  '<font face="&nbsp;">a</font>', '<b x="1" x="2">a</b>', "<!-- -- -->", "x", " ",
];

function randomMarkup(random, depth = 0) {
  const noisy = (markup) =>
    random.chance(0.04)
      ? random.pick([
        markup + random.pick(FAULTS),
        random.pick(FAULTS) + markup,
        "",
      ])
      : markup;
  const wrap = (name, content) => noisy(`<${name}>${content}</${name}>`);
  const list = (make, rule) =>
    random.times(1, 2, make).join(random.pick(["", " ", rule]));
  const inner = () => randomMarkup(random, depth + 1);
  const kind = depth > 2 ? 0 : random.int(0, 2);
  if (kind === 0) {
    return noisy(random.times(1, 3, () => random.pick(TEXT)).join(""));
  }
  if (kind === 1) {
    return wrap(random.pick(["b", "I", "font", "s", "sub", "o"]), inner());
  }
  const row = () => wrap("tr", list(() => wrap("td", inner()), "<vr/>"));
  return wrap("table", list(row, "<hr/>"));
}

test("isWellFormedHtml agrees with Graphviz on random markup", async () => {
  const random = seeded(6);
  let viz = await instance();
  const verdicts = [0, 0];
  for (let round = 0; round < 600; round++) {
    const markup = randomMarkup(random);
    const ours = isWellFormedHtml(markup);
    let accepted = false;
    try {
      const { errors } = viz.render(`graph { a [label=<${markup}>] }`);
      accepted = !errors.some(({ level }) => level === "error");
    } catch {
      // Some bad labels crash Graphviz.
      viz = await instance();
    }
    assert.equal(ours, accepted, JSON.stringify(markup));
    verdicts[+ours]++;
  }
  assert.ok(Math.min(...verdicts) > 150, `${verdicts}`);
});

test("isWellFormedHtml knows only entities that Graphviz knows", async () => {
  const markup = HTML_ENTITIES.trim().split(" ").map((name) => `&${name};`)
    .join("");
  const { errors } = (await instance()).render(
    `graph { a [label=<${markup}>] }`,
  );
  assert.deepEqual(errors.filter(({ level }) => level === "error"), []);
  assert.ok(isWellFormedHtml(markup));
});

test("isWellFormedHtml wants an image alone in its cell", () => {
  const cell = (content) => `<table><tr><td>${content}</td></tr></table>`;
  assert.ok(isWellFormedHtml(cell('<img src="a.png"/>')));
  assert.ok(!isWellFormedHtml(cell(' <img src="a.png"/>')));
  assert.ok(!isWellFormedHtml('<img src="a.png"/>'));
});

test("isWellFormedHtml rejects brackets that would end the label", () => {
  for (const markup of ["a> and <b", "l> left|<r", "a > b", "<"]) {
    assert.ok(!isWellFormedHtml(markup), markup);
  }
});
