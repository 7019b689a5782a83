// What the adapter's tests share.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { inflateSync } from "node:zlib";
import { toBytes } from "../../adapter/mod.ts";
import { INSTALLED } from "../../tools/installed.ts";
import { needs, projectDir } from "../support/needs.ts";

export const decode = (bytes) => new TextDecoder().decode(bytes);

/** The entry's URL, quoted, for the programs that tests write. */
export const ENTRY = JSON.stringify(
  new URL("../../adapter/mod.ts", import.meta.url).href,
);

/** A graph whose layout takes minutes. */
export const ENDLESS = `digraph { ${
  Array.from({ length: 4000 }, (_, n) => `n${n * 7 % 600} -> n${n * n % 599}`)
    .join("; ")
} }`;

/** Tests `body({ engine })` on each engine. */
export function onEachEngine(name, body) {
  test(`${name} (embedded)`, () => body({ engine: "embedded" }));
  test(`${name} (system)`, needs("dot"), () => body({ engine: "system" }));
}

/** Options that collect warnings, and the list that they go to. */
export function collecting(options = {}) {
  const warnings = [];
  return [{ ...options, onWarning: (text) => warnings.push(text) }, warnings];
}

/** Writes a shell script that stands in for `dot`. */
export function fakeDot(dir, script) {
  const path = join(dir, "fake dot");
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return path;
}

/** The command that runs a TypeScript program on this runtime. */
export function runnerFor(file, permissions = ["-A"]) {
  const config = join(projectDir, "deno.json");
  return process.versions.deno
    ? [process.execPath, [
      "run",
      "-q",
      "--no-prompt",
      ...INSTALLED,
      "-c",
      config,
      ...permissions,
      file,
    ]]
    : [process.execPath, ["--import", import.meta.resolve("tsx"), file]];
}

/** Waits until `holds()` gives something true, and returns that. */
export async function until(holds) {
  for (let tries = 0; tries < 500; tries++) {
    const value = await holds();
    if (value) return value;
    await sleep(20);
  }
  assert.fail(`Never came true: ${holds}`);
}

/** A red PNG, about twice as wide as it is high. */
export function redPng() {
  return toBytes(
    "graph { pad=0; bgcolor=red; a [style=invis width=1 height=0.5] }",
    { format: "png" },
  );
}

/** Decodes an 8-bit RGB or RGBA PNG: `{ width, height, at(x, y) }`. */
export function readPng(bytes) {
  const file = Buffer.from(bytes);
  assert.equal(file.toString("latin1", 1, 4), "PNG");
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const data = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    if (file.toString("latin1", at + 4, at + 8) !== "IDAT") continue;
    data.push(file.subarray(at + 8, at + 8 + file.readUInt32BE(at)));
  }
  const rows = inflateSync(Buffer.concat(data));
  const size = file[25] === 2 ? 3 : 4;
  const stride = 1 + size * width;
  const get = (x, y) => x < 0 || y < 0 ? 0 : rows[y * stride + 1 + x];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < size * width; x++) {
      const [a, b, c] = [get(x - size, y), get(x, y - 1), get(x - size, y - 1)];
      const off = (value) => Math.abs(a + b - c - value);
      const paeth = off(a) <= Math.min(off(b), off(c))
        ? a
        : off(b) <= off(c)
        ? b
        : c;
      rows[y * stride + 1 + x] +=
        [0, a, b, (a + b) >> 1, paeth][rows[y * stride]];
    }
  }
  const at = (x, y) =>
    [0, 1, 2, 3].map((channel) =>
      channel < size ? get(size * x + channel, y) : 255
    );
  return { width, height, at };
}

/** DOT that tries to get a script into SVG through every attribute there is. */
export function* attacks(keys) {
  const payloads = [
    "javascript:alert(1)",
    " jAva\tScript:alert(1)",
    "&#106;avascript&#x3a;alert(1)",
    "javascript&colon;alert(1)",
    "data:text/html,<script>alert(1)</script>",
    'x" onmouseover="alert(1)',
    'x"onclick="alert(1)" y="',
    "x' onload='alert(1)",
    'x"><script>alert(1)</script><g id="',
    'x"/><a href="javascript:alert(1)"><set attributeName="href" to="javascript:alert(1)"/><g x="',
    'x"?><svg onload="alert(1)"><?x "',
    'x"></g></svg><img src=x onerror=alert(1)><svg x="',
    '--><foreignObject><iframe srcdoc="<script>alert(1)</script>"/><!--',
    'x" style="position:fixed;fill:url(javascript:alert(1))',
    'x"><title><a xlink:href="</title><img src=x onerror=alert(1)>"><![CDATA[',
    'x"><image xlink:href="data:image/svg+xml,a"/><use xlink:href="data:,a#b"/><g x="',
  ];
  for (const payload of payloads) {
    const value = `"${payload.replaceAll('"', '\\"')}"`;
    for (const key of keys) {
      const set = `${key}=${value}`;
      const base = 'label=L URL="page" style=filled';
      yield `digraph { graph [${base} ${set}]; subgraph cluster_c { a [${base} ${set}] }
        a -> b [${base} headlabel=H taillabel=T ${set}] }`;
    }
    yield `digraph ${value} { ${value}:${value} -> b; subgraph "cluster" + ${value} { b } }`;
    const inner = payload.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
    for (const key of ["href", "title", "id", "target", "bgcolor"]) {
      const link = key === "href" ? "" : 'href="p"';
      yield `graph { a [label=<<table><tr><td ${link} ${key}="${inner}">x</td></tr></table>>] }`;
    }
    yield `graph { a [label=<<font face="${inner}" color="${inner}">${inner}</font>>] }`;
  }
}

/** The attributes whose text Graphviz copies into SVG. */
// deno-fmt-ignore
export const COPIED = [
  "URL", "href", "edgeURL", "headURL", "tailhref", "labelURL", "target",
  "tooltip", "edgetooltip", "fontname", "labelfontname", "id", "class",
  "stylesheet", "color", "fillcolor", "fontcolor", "bgcolor", "style", "label",
  "comment", "layers", "image",
];
