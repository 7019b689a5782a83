import assert from "node:assert/strict";
import { test } from "node:test";
import { html, text } from "../../../model/labels/mod.ts";
import { needs } from "../../support/needs.ts";
import { AWKWARD, seeded } from "../../support/random.ts";
import { assertDraws, plainLines, quoted } from "./engines.ts";

const random = seeded(1);
const strings = random.times(
  600,
  600,
  () => random.string(8, [...AWKWARD, "\t"]),
)
  .filter((data) => plainLines(data).length);

test(
  "text is drawn as given in a plain label",
  needs("dot"),
  () =>
    assertDraws(
      strings.map((data) => [`label=${quoted(text(data))}`, plainLines(data)]),
    ),
);

test(
  "text is drawn as given in a record's field",
  needs("dot"),
  () =>
    assertDraws(strings.map((data) => [
      `shape=record label=${quoted(`a|{<p> ${text(data)}|${text(data)}}`)}`,
      ["a", ...plainLines(data), ...plainLines(data)],
    ])),
);

test("text leaves ordinary words as they are", () => {
  assert.equal(text("Order 66: a-b, c"), "Order 66: a-b, c");
  assert.equal(text(1.5), "1.5");
});

test(
  "text breaks lines at CRLF and CR, and shows control characters",
  needs("dot"),
  () =>
    assertDraws([
      [`label=${quoted(text("a\r\nb\rc"))}`, ["a", "b", "c"]],
      [`label=${quoted(text("\0\x1b[0m\ud800"))}`, ["␀␛[0m\ufffd"]],
    ]),
);

test("text refuses what has no text of its own", () => {
  assert.throws(() => text({}), /text cannot use \[object Object\]/);
  assert.throws(() => text(html`x`), /an HTML-like label/);
});
