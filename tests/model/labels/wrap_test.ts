import assert from "node:assert/strict";
import { test } from "node:test";
import { text, wrap } from "../../../mod.ts";
import { needs } from "../../support/needs.ts";
import { AWKWARD, seeded } from "../../support/random.ts";
import { assertDraws, quoted } from "./engines.ts";

const linesOf = (value, width) => wrap(value, { width }).split("\\n");

test("wrap fills each line with the words that fit", () => {
  assert.deepEqual(linesOf("Charge the card  on file", 10), [
    "Charge the",
    text("card  on"),
    "file",
  ]);
  assert.deepEqual(linesOf("see example.com/a/long/path now", 8), [
    "see",
    "example.com/a/long/path",
    "now",
  ]);
  assert.deepEqual(linesOf("one two\r\n\nthree", 3), [
    "one",
    "two",
    "",
    "three",
  ]);
  assert.deepEqual(linesOf("it is 10\u00a0km", 8), ["it is", "10\u00a0km"]);
  assert.equal(wrap(" a\\b  &lt; ", { width: Infinity }), text(" a\\b  &lt; "));
});

test("wrap breaks between wide characters, but not from their punctuation", () => {
  assert.deepEqual(linesOf("订单已经支付等待", 6), [
    "订单已",
    "经支付",
    "等待",
  ]);
  assert.deepEqual(linesOf("注文を、「確認」する。", 6), [
    "注文",
    "を、",
    "「確",
    "認」す",
    "る。",
  ]);
  assert.deepEqual(linesOf("使用GraphQL查询", 8), ["使用", "GraphQL", "查询"]);
  assert.deepEqual(linesOf("สวัสดีชาวโลก", 4), ["สวัสดี", "ชาว", "โลก"]);
});

test("wrap keeps an emoji sequence and a letter's marks together", () => {
  assert.deepEqual(linesOf("👩‍💻🇳🇱👍🏽⚠️", 2), ["👩‍💻", "🇳🇱", "👍🏽", "⚠️"]);
  assert.deepEqual(linesOf("e\u0301te\u0301 a\u0300 la", 5), [
    "e\u0301te\u0301 a\u0300",
    "la",
  ]);
});

test("wrap's lines can keep to one side", () => {
  assert.equal(wrap("aa bb\n", { width: 2, align: "left" }), "aa\\lbb\\l");
  assert.equal(wrap("\naa", { width: 2, align: "right" }), "&#32;\\raa\\r");
});

test(
  "wrap's result is drawn as given, in a plain label and a record",
  needs("dot"),
  () => {
    const random = seeded(7);
    const letters = AWKWARD.filter((it) => /^[!-~]+$/.test(it));
    const word = () => `x${random.string(4, letters)}`;
    const cases = random.times(60, 60, () => random.times(1, 4, word));
    return assertDraws(
      cases.flatMap((words) =>
        ["center", "left"].flatMap((align) => {
          const label = quoted(wrap(words.join(" "), { width: 1, align }));
          return ["box", "record"].map((
            shape,
          ) => [`shape=${shape} label=${label}`, words]);
        })
      ),
    );
  },
);

test("wrap refuses a bad width, and an option that it does not have", () => {
  assert.throws(() => wrap("a", 20), /such as \{ width: 20 \}, not 20/);
  for (const width of [undefined, 0, NaN, "9"]) {
    assert.throws(() => wrap("a", { width }), /"width" must be/);
  }
  assert.throws(() => wrap("a", { width: 9, align: "top" }), /"align"/);
  assert.throws(() => wrap("a", { width: 9, hard: true }), /option "hard"/);
  assert.throws(() => wrap({}, { width: 9 }), /wrap cannot use/);
});
