import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { test } from "node:test";
import { parseDocument } from "../../cli/schema/parse_document.ts";
import { fromDot } from "../../mod.ts";
import { inProject, until } from "./support.ts";

const files = {
  "my api/shop.yaml": `openapi: 3.1.0
components:
  schemas:
    Shop: { properties: { stock: { $ref: "#/components/schemas/Item" } } }
    Item:
      properties:
        price: { $ref: "parts/price.json" }
        maker: { $ref: "gone.yaml" }
`,
  "my api/parts/price.json":
    '{ "title": "Price", "properties": { "unit": { "$ref": "../unit.yml" } } }',
  "my api/unit.yml": "title: Unit\nenum: [EUR, NO]\n",
};
const shop = (...flags) => ["schema", "my api/shop.yaml", ...flags];
const idsIn = (dot) => fromDot(dot).allNodes().map(({ id }) => id);

test("schema prints DOT, and follows references from file to file", () =>
  inProject(files, ({ dotloom }) => {
    const { status, out, err } = dotloom(shop());
    assert.equal(status, 0);
    for (const name of ["Shop", "Item", "Price", "Unit"]) {
      assert.ok(idsIn(out).includes(name), name);
    }
    assert.match(
      err,
      /^my api\/shop\.yaml: warning: Item refers to gone\.yaml/,
    );
    const input = files["my api/unit.yml"];
    assert.deepEqual(idsIn(dotloom("schema", { input }).out), ["Unit"]);
  }));

test("schema draws a neighbourhood, with tables and roots", () =>
  inProject(files, ({ dotloom, read }) => {
    const near = (...flags) => dotloom(shop("--focus", "Unit", ...flags)).out;
    assert.deepEqual(idsIn(near()).sort(), ["Price", "Unit"]);
    const deeper = near("--depth", "2", "--root", "Item");
    assert.deepEqual(idsIn(deeper).sort(), [
      "Item",
      "Price",
      "Unit",
      "gone.yaml",
    ]);
    assert.notEqual(fromDot(deeper).get("rankdir"), "LR");
    assert.equal(near("--expand", "-o", "unit.svg"), "");
    assert.match(read("unit.svg"), /<svg.*EUR/s);
    const { status, err } = dotloom(shop("--focus", "Itme"));
    assert.equal(status, 1);
    assert.match(err, /nearest are "Item"/);
  }));

test("schema overwrites no file that it read, and names a broken one", () =>
  inProject(files, ({ dotloom, read, write }) => {
    const price = "my api/parts/price.json";
    assert.equal(dotloom(shop("-o", price)).status, 2);
    assert.equal(read(price), files[price]);
    write(price, '{\n  "title": "Price",\n}');
    const { status, out, err } = dotloom(shop());
    assert.deepEqual([status, out], [1, ""]);
    assert.match(err, /^my api\/parts\/price\.json:3:1: error: .*no comma/);
  }));

test("schema thins a diagram out, and warns of a type that is none", () => {
  const api = `definitions:
    io.app.Pod: { properties: { at: { $ref: "#/definitions/io.Time" }, meta: &m { $ref: "#/definitions/io.Meta" } } }
    io.app.Job: { type: OBJECT, properties: { meta: *m } }
    io.Meta: { properties: { uid: {} } }
    io.Time: { type: string }
  `;
  return inProject({ "api.yaml": api }, ({ dotloom }) => {
    const { out, err } = dotloom(
      "schema api.yaml --short-names --max-users 1 --inline-aliases",
    );
    assert.deepEqual(
      fromDot(out).allNodes().map((node) => node.get("label")),
      ["Pod", "Job"],
    );
    assert.match(
      err,
      /^api\.yaml: warning: io\.app\.Job has the type "OBJECT"/,
    );
    assert.deepEqual(
      idsIn(dotloom("schema api.yaml --focus Pod --exclude Meta").out),
      ["io.app.Pod", "io.Time"],
    );
    assert.equal(dotloom("schema api.yaml --max-users many").status, 2);
  });
});

test("schema takes the layout, theme and formats of render", () =>
  inProject(files, ({ dotloom, read }) => {
    const svg = (...flags) => dotloom(shop("-Tsvg", ...flags)).out;
    const pictures = [svg(), svg("-Kcirco"), svg("--theme", "dark")];
    for (const picture of pictures) assert.match(picture, />Price</);
    assert.equal(new Set(pictures).size, 3);
    assert.equal(dotloom(shop("--expand", "-o", "shop.html")).status, 0);
    assert.match(read("shop.html"), /^<!doctype html>.*EUR/is);
  }));

test("schema --watch follows each file that it refers to, even a missing one", () =>
  inProject(files, async ({ start, read, write }) => {
    const child = start(shop("--watch"));
    const shows = (word) => until(() => read("my api/shop.svg").includes(word));
    let log = "";
    child.stderr.on("data", (chunk) => log += chunk);
    try {
      await shows("(unresolved)");
      write("my api/gone.yaml", "title: Maker");
      await shows(">Maker<");
      write("my api/unit.yml", "title: [");
      await until(() => /unit\.yml:\d+:\d+: error/.test(log));
      write("my api/unit.yml", "title: Currency");
      await shows(">Currency<");
    } finally {
      child.kill("SIGINT");
      await once(child, "close");
    }
  }));

test("parseDocument reads files as editors save them", () => {
  const yaml = "---\nbase: &base { é: 1 }\nmore: { <<: *base }\n---\n";
  const expected = { base: { é: 1 }, more: { é: 1 } };
  for (const text of [yaml, JSON.stringify(expected, null, "\t")]) {
    for (
      const bytes of [
        Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
        Buffer.from(text.replaceAll("\n", "\r")),
        Buffer.from(`\ufeff${text}`, "utf16le"),
        Buffer.from(text, "utf16le").swap16(),
      ]
    ) assert.deepEqual(parseDocument("<stdin>", bytes), expected);
  }
});

test("parseDocument names the cause and the place of a mistake", () => {
  for (
    const [file, text, message, line, column] of [
      ["a.json", '{\n // note\n "a": 1 }', /no comments/, 2, 2],
      ["a.json", '{ "a": [1, [], {},] }', /no comma before "]"/, 1, 19],
      ["a.json", "{ a: 1 }", /name in double quotes/, 1, 3],
      ["a.json", '{ "a": 1 "b": 2 }', /expected "," or "}"/, 1, 10],
      ["a.json", '{ "a": "C:\\dir" }', /bad escape/, 1, 8],
      ["a.json", '{ "a": None }', /expected a value/, 1, 8],
      ["a.json", '{ "a": [', /ends too soon/, 1, 9],
      ["a.json", "{} {}", /the end of the file/, 1, 4],
      ["a.yaml", "\n```yaml\na: 1\n```", /Markdown fence/, 2, 1],
      ["a.yaml", "a:\xc2\xa01\nb: 2", /no-break space/, 1, 3],
      ["a.yaml", "a: 1\na: 2", /unique/, 2, 1],
      ["a.yaml", "a: 1\n---\nb: 2", /second YAML document/, 2, 1],
      ["a.yaml", "a: 1\nb: caf\xe9", /not UTF-8/, 2, 7],
    ]
  ) {
    assert.throws(
      () => parseDocument(file, Buffer.from(text, "latin1")),
      (error) => {
        assert.match(error.message, message);
        assert.deepEqual(
          [error.place.line, error.place.column],
          [line, column],
          text,
        );
        return true;
      },
    );
  }
});

test("parseDocument takes many aliases, but not merges that double", () => {
  const parse = (line) => {
    const lines = Array.from({ length: 300 }, (_, n) => line(n));
    const text = ["k0: &k0 { x: 1 }", ...lines].join("\n");
    return parseDocument("a.yaml", Buffer.from(text));
  };
  assert.deepEqual(parse((n) => `m${n}: { <<: *k0 }`).m299, { x: 1 });
  const doubling = (n) => `k${n + 1}: &k${n + 1} { <<: [*k${n}, *k${n}] }`;
  assert.throws(() => parse(doubling), /alias count/);
});

test("schema says so if its input is DOT, or its output a folder", () =>
  inProject({ ...files, "a.gv": "digraph { a }" }, ({ dotloom, list }) => {
    for (
      const [line, message] of [
        [["schema", "a.gv"], /is DOT.*"dotloom render"/],
        [shop("-o", "out/"), /out\/types\.svg, not a folder/],
        [shop("-o", "my api"), /not a folder/],
      ]
    ) {
      const { status, err } = dotloom(line);
      assert.equal(status, 2);
      assert.match(err, message);
    }
    assert.deepEqual(list(), ["a.gv", "my api"]);
  }));
