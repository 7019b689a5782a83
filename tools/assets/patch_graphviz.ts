// Every change that the package makes to Graphviz is here. It starts from the
// build in @viz-js/viz and leaves two assets, the WebAssembly and Emscripten's
// JavaScript for it, which adapter/wasm/instance.ts runs. Nothing is patched at
// run time, and users do not install Viz.js, so every thread runs this build.
//
// What is patched, and why:
//
// 1. The width of a text is asked of the import `measure`. Graphviz's own
//    estimate knows ASCII in eleven families, and counts bytes for the rest.
// 2. Larger functions count down, and now and then call the import `poll`, which
//    may throw. On Deno and Bun, nothing else stops a worker's WebAssembly.
// 3. The stack has 4 MB. Its 64 KB overflow at about a thousand nodes.
// 4. The bounds of the stack and heap are exported, so that an instance can be
//    made as new by copying back a little memory.
// 5. The JavaScript leaves instantiating, printing and the growth of memory to
//    its caller. It prints to the host's console otherwise, and takes up to 2 GB.
//    It starts within one call, so that a host which cannot wait can draw.
//
// To move to a new Viz.js, change its version in package.json, and run
// `deno install`, tools/text_widths.ts and tools/fonts_and_engines.ts. A patch
// that does not find its place exactly once stops with its name: read the same
// place in Graphviz's source (lib/common/textspan.c for the first) or Emscripten's,
// and mend the pattern. Then run tests/adapter/embedded_test.ts, which compares
// the result with Viz.js as it comes.
import wabt from "wabt";
import { readPackageFile } from "./files.ts";
import { findOnce, misfit, replaceOnce } from "./replace_once.ts";

const STACK_BYTES = 4 * 1024 * 1024;
const CALLS_PER_POLL = 200;

/** Smaller functions make most of the calls, and are not worth slowing. */
const SMALL_FUNCTION_LINES = 120;

/** The WebAssembly, as a string in Emscripten's JavaScript. */
const BINARY =
  /(?<=findWasmBinary\(\)\{return )binaryDecode\(('(?:[^'\\]|\\[^])*')\)/;

/** Patches `source`, which is Viz.js's lib/backend.js. */
export async function patchGraphviz(
  source: string = String(readPackageFile("@viz-js/viz/lib/backend.js")),
): Promise<{ wasm: Uint8Array; glue: string }> {
  const literal = findOnce("the binary", source, BINARY)[1];
  const text: string = new Function(`return ${literal}`)();
  // Emscripten writes a zero byte as any character past Latin-1.
  const original = Uint8Array.from(
    text,
    (it) => it > "\xff" ? 0 : it.charCodeAt(0),
  );

  const { readWasm, parseWat } = await wabt();
  const module = readWasm(original, {});
  module.generateNames();
  module.applyNames();
  const wat = [askForWidths, addPolling, enlargeStack]
    .reduce((wat, patch) => patch(wat), module.toText({}));
  const patched = parseWat("graphviz.wat", wat);
  patched.validate();
  return { wasm: patched.toBinary({}).buffer, glue: patchGlue(source) };
}

/**
 * In `textspan_size`, the inlined `estimate_text_width_1pt` is the block after
 * the offset of 0.1 em. Its first lines read the font's name, the text, and the
 * flags for bold and italic.
 */
function askForWidths(wat: string): string {
  const estimate = new RegExp(
    String
      .raw`(\(;=0\.1;\) f64\.mul f64\.store offset=24 local\.get \S+ local\.get \S+)\n` +
      String.raw`(\x20+)block \S+ \(result f64\) ` +
      String.raw`(local\.get \S+ i32\.load) local\.set \S+ ` +
      String.raw`(local\.get \S+ i32\.load) local\.set \S+ ` +
      String.raw`(local\.get \S+) i32\.const 1 i32\.and [^]*?\n\2end\n`,
  ).source.replaceAll(" ", String.raw`\s+`);
  wat = replaceOnce(
    "the estimate of a text's width",
    wat,
    new RegExp(estimate),
    ([, before, , font, text, flags]) =>
      `${before}\n${font}\n${text}\n${flags}\ncall $measure\n`,
  );
  return addImport(wat, "measure", "(param i32 i32 i32) (result f64)");
}

function addPolling(wat: string): string {
  const countdown = `
    global.get $calls i32.eqz
    if call $poll i32.const ${CALLS_PER_POLL} global.set $calls end
    global.get $calls i32.const 1 i32.sub global.set $calls\n`;
  const fields = wat.split(/^(?= {2}\()/m).map((field) =>
    field.startsWith("  (func") &&
      field.split("\n").length >= SMALL_FUNCTION_LINES
      ? field.replace(/^.*\n(?: {4}\(local .*\n)?/, (head) => head + countdown)
      : field
  );
  wat = addField(fields.join(""), "(global $calls (mut i32) (i32.const 0))");
  return addImport(wat, "poll", "");
}

/**
 * The stack lies between the static data and the heap. Its top is the first
 * value both of the stack pointer and of `sbrk`'s variable, the heap's end.
 */
function enlargeStack(wat: string): string {
  const pointer = /(?<=\(global \$g0 \(mut i32\) \(i32\.const )\d+/;
  const top = Number(findOnce("the stack pointer", wat, pointer)[0]);
  const segments = [...wat.matchAll(/\(data \S+ \(i32\.const (\d+)\) "(.*)"/g)];
  const data = new Uint8Array(top);
  for (const [, start, text] of segments) {
    const bytes = text.match(/\\..|./g)!.map((it) =>
      it[1] ? Number.parseInt(it.slice(1), 16) : it.charCodeAt(0)
    );
    data.set(bytes, Number(start));
  }
  const words = new Int32Array(data.buffer);
  const heapEnd = words.indexOf(top);
  if (heapEnd < 0 || heapEnd !== words.lastIndexOf(top)) {
    throw misfit("the heap's end");
  }
  const raised = top + STACK_BYTES;
  const escaped = [...new Uint8Array(Int32Array.of(raised).buffer)]
    .map((byte) => `\\${byte.toString(16).padStart(2, "0")}`).join("");
  return addField(
    wat.replace(pointer, `${raised}`),
    `(data (i32.const ${4 * heapEnd}) "${escaped}")
    (export "memory" (memory 0))
    (global (export "stackStart") i32 (i32.const ${top}))
    (global (export "heapStart") i32 (i32.const ${raised}))
    (global (export "heapEndAt") i32 (i32.const ${4 * heapEnd}))`,
  );
}

function patchGlue(source: string): string {
  const patches: [what: string, place: RegExp, by: string][] = [
    ["the binary", BINARY, "null"],
    ["the script's address", /import\.meta\.url/, '""'],
    [
      "the function's head",
      /^async function Module\(moduleArg=\{\}\)/,
      "function Module(moduleArg: object): unknown",
    ],
    ["the start", /async function createWasm\(\)/, "function createWasm()"],
    [
      "running",
      /async function run\(\)\{preRun\(\);if\(runDependencies\)\{[^}]*\}/,
      "function run(){preRun();",
    ],
    ["waiting", /await createWasm\(\);await run\(\)/, "createWasm();run()"],
    ["standard output", /console\.log\.bind\(console\)/, "Module.print"],
    ["standard error", /console\.error\.bind\(console\)/, "Module.print"],
    // In a browser, `image="/dev/stdin"` would open a prompt.
    ["standard input", /globalThis\.window\?\.prompt/, "false"],
    [
      "instantiating",
      /await instantiateAsync\(wasmBinary,wasmBinaryFile,info\)/,
      "{instance:Module.instantiate(info)}",
    ],
    [
      "the memory's limit",
      /(?<=var maxHeapSize=)getHeapMax\(\)/,
      "Module.allowMemory(requestedSize)",
    ],
  ];
  return patches.reduce(
    (glue, [what, place, by]) => replaceOnce(what, glue, place, () => by),
    source,
  );
}

/** Imports must come before all that is defined. */
function addImport(wat: string, name: string, type: string): string {
  return wat.replace(
    /^ {2}\(import /m,
    (next) => `  (import "dotloom" "${name}" (func $${name} ${type}))\n${next}`,
  );
}

function addField(wat: string, field: string): string {
  return `${wat.trimEnd().slice(0, -1)}\n  ${field})`;
}
