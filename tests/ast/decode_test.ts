import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { normalize } from "../../ast/normalize.ts";
import { fromDot, fromDotAll } from "../../mod.ts";
import { format } from "../../model/ast.ts";
import { clean, savedForms } from "../support/saved_forms.ts";

const label = (graph) => graph.allNodes()[0].attributes.get("label");

test("fromDot reads a file the same however it was saved", () => {
  const expected = fromDot(clean).toDot();
  assert.match(expected, /Zoë, naïve\nsecond/);
  for (const [name, form] of Object.entries(savedForms)) {
    assert.equal(fromDot(form).toDot(), expected, name);
    assert.equal(normalize(form).trimEnd(), clean.trimEnd(), name);
  }
});

test("a graph's own charset decides, and is written back as UTF-8", () => {
  const bytes = Buffer.from('graph { a [label="é"]; charset=L1 }');
  const graph = fromDot(bytes);
  assert.equal(label(graph), "Ã©");
  assert.equal(graph.get("charset"), "L1");
  for (const written of [graph.toDot(), format(bytes), normalize(bytes)]) {
    assert.match(written, /charset ?= ?"UTF-8"/);
  }
});

test("a charset counts only on the root graph that states it", () => {
  const graphs = fromDotAll(Buffer.from(`
    graph { a [label="é"] graph [charset="iso-8859-1"] }
    graph { a [label="é", charset=latin1] { charset=latin1 } /* charset=latin1 */ }`));
  assert.deepEqual(graphs.map(label), ["Ã©", "é"]);
});

test("a byte-order mark outranks a charset", () => {
  const source = '\ufeffgraph { charset=latin1; a [label="é"] }';
  assert.equal(label(fromDot(Buffer.from(source))), "é");
  assert.equal(label(fromDot(Buffer.from(source, "utf16le"))), "é");
});

test("fromDot reads Big-5, Windows-1252 and mixed bytes", () => {
  const read = (source) => label(fromDot(Buffer.from(source, "latin1")));
  assert.equal(read('graph { charset=big5; a [label="\xa4\xa4"] }'), "中");
  assert.equal(read('graph { a [label="\x80 \x93\xe9\x94"] }'), "€ “é”");
  assert.equal(read('graph { a [label="\xe9 \xc3\xa9"] }'), "é é");
});

test("a string in a file with line feeds keeps its own CRLF", () => {
  assert.equal(label(fromDot('graph {\n a [label="1\r\n2"] }')), "1\r\n2");
});

test("UTF-32 is refused by name, with or without a mark", () => {
  for (const text of ["\ufeffgraph {}", "graph {}", "# a\ngraph {}"]) {
    const codes = Uint32Array.from(text, (letter) => letter.charCodeAt(0));
    const little = Buffer.from(codes.buffer);
    for (const bytes of [little, Buffer.from(little).swap32()]) {
      assert.throws(() => fromDot(bytes, { filename: "a.gv" }), {
        name: "DotSyntaxError",
        message: /UTF-32.*a\.gv/,
      });
    }
  }
});
