import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { formatBytes } from "../../cli/format_bytes.ts";
import { assertSameMeaning } from "../support/graphviz.ts";
import { corpus, needs } from "../support/needs.ts";
import { inProject } from "./support.ts";

const rough = "digraph{a->b}";
const tidy = "digraph {\n  a -> b;\n}\n";

test("fmt rewrites only what changes, and keeps modes and links", () => {
  const files = { "real": rough, "tidy.gv": tidy, "bad.gv": "digraph{a->" };
  return inProject(files, ({ dotloom, path, read, list }) => {
    symlinkSync("real", path("link.gv"));
    chmodSync(path("real"), 0o640);
    const { ino } = statSync(path("tidy.gv"));
    const { status, err } = dotloom("fmt .");
    assert.equal(status, 1);
    assert.match(err, /^bad\.gv:1:12: error/);
    assert.deepEqual([read("real"), read("bad.gv")], [tidy, files["bad.gv"]]);
    assert.ok(lstatSync(path("link.gv")).isSymbolicLink());
    assert.equal(statSync(path("real")).mode & 0o777, 0o640);
    assert.equal(statSync(path("tidy.gv")).ino, ino);
    assert.deepEqual(list(), ["bad.gv", "link.gv", "real", "tidy.gv"]);
  });
});

test("fmt --check lists what would change, and changes nothing", () =>
  inProject({ "a.gv": rough, "b.gv": tidy }, ({ dotloom, read }) => {
    const { status, out } = dotloom("fmt --check a.gv b.gv");
    assert.deepEqual([status, out, read("a.gv")], [1, "a.gv\n", rough]);
    assert.equal(dotloom("fmt --check b.gv").status, 0);
    assert.equal(dotloom("fmt -", { input: rough }).out, tidy);
  }));

test("fmt leaves a file whole when the write fails halfway", () => {
  const source = `digraph{${"a->b;".repeat(60_000)}}`;
  return inProject({ "a.gv": source }, ({ shell, read, list }) => {
    // 400 KB is more than the source, and less than its tidy form.
    const { status, err } = shell(
      "trap '' XFSZ; ulimit -f 400; dotloom fmt a.gv",
    );
    assert.equal(status, 1);
    assert.match(err, /^a\.gv: error: Cannot write it/);
    assert.ok(read("a.gv") === source);
    assert.deepEqual(list(), ["a.gv"]);
  });
});

test("formatBytes keeps the encoding, its mark and the line ends", () => {
  const cases = {
    "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "a code page": (text) => Buffer.from(text, "latin1"),
    "CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  };
  for (const [name, encode] of Object.entries(cases)) {
    for (const charset of ["", "charset=latin1;", 'charset="ISO-8859-1";']) {
      const source = `graph{\nlabel="UTF-8" ${charset}é--"\x85ÿ"}`;
      const lines = ['label="UTF-8";', charset, 'é -- "\x85ÿ";'];
      const body = lines.filter((line) => line).map((line) => `  ${line}\n`);
      const expected = encode(`graph {\n${body.join("")}}\n`);
      assert.deepEqual(formatBytes(encode(source)), expected, name);
    }
  }
});

test(
  "formatBytes keeps what Graphviz reads in real files",
  needs("dot", "python3", "corpus"),
  () =>
    assertSameMeaning(
      corpus().map(({ name, bytes }) => {
        const once = formatBytes(bytes);
        assert.ok(once.equals(formatBytes(once)), name);
        return [bytes, once];
      }),
    ),
);

test("fmt takes an indent and a line width", () =>
  inProject({}, ({ dotloom }) => {
    const input = "graph { a [x=1, y=2] }";
    const fmt = (flags) => dotloom(`fmt ${flags}`, { input });
    assert.equal(fmt("--indent 4").out, "graph {\n    a [x=1, y=2];\n}\n");
    assert.equal(
      fmt("--indent tab --line-width 10").out,
      "graph {\n\ta [\n\t\tx=1,\n\t\ty=2\n\t];\n}\n",
    );
    assert.equal(fmt("--indent wide").status, 2);
    assert.equal(fmt("--line-width 0").status, 2);
  }));

test("formatBytes keeps every byte of a comment", () => {
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const end = `\xe1${String.fromCharCode(byte)}`;
    const source = `// ${end} \n# ${end}\ngraph{/* ${end}*/} //${end}`;
    assert.equal(
      formatBytes(Buffer.from(source, "latin1")).toString("latin1"),
      `// ${end}\n# ${end}\ngraph { /* ${end}*/ } //${end}\n`,
    );
  }
});

test("formatBytes refuses what it could only damage", () => {
  const text = Buffer.from("\ufeffgraph{a} // note", "utf16le");
  assert.throws(
    () => formatBytes(Buffer.concat([text, Buffer.of(65)])),
    /half a UTF-16 character/,
  );
  assert.throws(() => formatBytes(Buffer.from("// a\rgraph{}\r")), /CR alone/);
});
