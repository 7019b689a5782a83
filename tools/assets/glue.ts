// The JavaScript of resvg and of HarfBuzz, each put inside a function. As modules
// they could be started only once, by us or by the host, and HarfBuzz's would
// look for its file with a top-level `await`. To move to a new version, change it
// in package.json, run tools/fonts_and_engines.ts, and mend any pattern that it
// names.
import { stop, transform } from "esbuild";
import { readPackageFile } from "./files.ts";
import { replaceOnce } from "./replace_once.ts";

const EXPORTS = /^export \{[^}]*\};/m;

/** Exports `newResvg()`, which gives a copy of the library that is not started. */
export function resvgGlue(): string {
  const body = patched("@resvg/resvg-wasm/index.mjs", [
    [EXPORTS, "return { initWasm, Resvg: Resvg2 };"],
  ]);
  return `export function newResvg(): unknown {\n${body}}`;
}

/** Exports `startHarfBuzz(code)`, which gives the library. */
export async function harfBuzzGlue(): Promise<string> {
  const emscripten = patched("harfbuzzjs/dist/harfbuzz.js", [
    [/(?<=var ENVIRONMENT_IS_NODE=)[^;]*/, "false"],
    [/await import\("module"\)/, "{}"],
    [/export default createHarfBuzz;/, ""],
  ]).replaceAll("import.meta.url", '""');
  const library = patched("harfbuzzjs/dist/index.mjs", [
    [/^import createHarfBuzz .*/, ""],
    [
      /(?<=await createHarfBuzz\()\)/,
      "{ instantiateWasm: (imports, done) => WebAssembly.instantiate(code, imports).then(done) })",
    ],
    [EXPORTS, "return { Blob, Buffer, Direction, Face, Font, shape };"],
  ]);
  const { code } = await transform(
    `async function start(code) {\n${emscripten}\n${library}}`,
    { minify: true, target: "es2022", legalComments: "none" },
  );
  await stop();
  return `${code}export const startHarfBuzz: (code: WebAssembly.Module) => Promise<unknown> = start;`;
}

function patched(file: string, patches: [place: RegExp, by: string][]): string {
  return patches.reduce(
    (text, [place, by]) =>
      replaceOnce(`${place} in ${file}`, text, place, () => by),
    String(readPackageFile(file)),
  );
}
