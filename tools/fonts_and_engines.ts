// Writes adapter/assets/: the fonts, Graphviz, resvg and HarfBuzz, each
// as base64 of gzip in a module. A module is the one kind of file that every
// runtime, registry and bundler delivers with no permission and no configuration.
//
//     deno run -A tools/fonts_and_engines.ts
import { writeFileSync } from "node:fs";
import {
  assetUrl,
  readPackageFile as read,
  release,
  writeAsset,
  writeModule,
} from "./assets/files.ts";
import { harfBuzzGlue, resvgGlue } from "./assets/glue.ts";
import { patchGraphviz } from "./assets/patch_graphviz.ts";
import { bundleLibrary, LIBRARIES } from "./assets/libraries.ts";

const STYLES = ["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"];

/** Latin, Greek, Cyrillic, Hebrew, punctuation, symbols and ligatures. */
const TEXT = [[0x20, 0x5ff], [0x1e00, 0x26ff], [0xfb00, 0xfb06], [
  0xfffd,
  0xfffd,
]];

/** Letterlike symbols, arrows, mathematics, shapes and dingbats. */
const SYMBOLS = [[0x2010, 0x23ff], [0x2460, 0x27ff], [0x2b00, 0x2bff]];

/** Its table leaves marks beside their letters. HarfBuzz does better with none. */
const MISPLACES_MARKS = "Tinos_400Regular.ttf";

/** The head of its file, which the package's licence leaves out. */
const JPEG_DECODER = "Copyright 2011 notmasteryet. Apache License 2.0 " +
  "(https://www.apache.org/licenses/LICENSE-2.0).";

if (import.meta.main) await writeAssets();

async function writeAssets(): Promise<void> {
  const licences = [];
  for (const family of ["Tinos", "Arimo", "Cousine"]) {
    const name = family.toLowerCase();
    const from = `@expo-google-fonts/${name}`;
    const faces = STYLES.map((style) =>
      subset(`${from}/${style}/${family}_${style}.ttf`, TEXT)
    );
    const licence = String(read(`${from}/LICENSE_FONT`));
    const notice = `${family}, a subset. SIL Open Font License 1.1.\n` +
      licence.split(/\r?\n/)[0];
    writeAsset(name, notice, await Promise.all(faces));
    licences.push([family, licence]);
  }
  writeAsset(
    "symbols",
    "Symbols from DejaVu Sans. Bitstream Vera Fonts licence.\n" +
      "Copyright (c) 2003 Bitstream, Inc., and (c) 2006 Tavmjong Bah.",
    [await subset("dejavu-fonts-ttf/ttf/DejaVuSans.ttf", SYMBOLS)],
  );
  licences.push(["DejaVu Sans", String(read("dejavu-fonts-ttf/LICENSE"))]);

  const emoji = "@expo-google-fonts/noto-emoji";
  writeAsset(
    "emoji",
    "Noto Emoji. SIL Open Font License 1.1.\nCopyright 2013 Google LLC",
    [read(`${emoji}/400Regular/NotoEmoji_400Regular.ttf`)],
  );
  licences.push(["Noto Emoji", String(read(`${emoji}/LICENSE_FONT`))]);

  const resvg = `${release("@resvg/resvg-wasm")}: Mozilla Public License 2.0 ` +
    "(https://mozilla.org/MPL/2.0/).\nSource: https://github.com/yisibl/resvg-js";
  const viz =
    `${release("@viz-js/viz")}: MIT, Copyright (c) Michael Daines.\n` +
    "Source: https://github.com/mdaines/viz-js\nIt holds Graphviz (Eclipse " +
    "Public License, https://graphviz.org/license/)\nand Expat (MIT, " +
    "https://libexpat.github.io).\nChanged by tools/assets/patch_graphviz.ts.";
  const { wasm, glue } = await patchGraphviz();
  writeAsset("graphviz", viz, wasm);
  writeModule("graphviz_glue", viz, glue);
  writeModule("resvg_glue", resvg, resvgGlue());
  writeAsset("resvg", resvg, read("@resvg/resvg-wasm/index_bg.wasm"));

  const harfBuzz =
    `${release("harfbuzzjs")}: MIT. It holds HarfBuzz (Old MIT).\n` +
    "Source: https://github.com/harfbuzz/harfbuzzjs";
  writeAsset("harfbuzz", harfBuzz, read("harfbuzzjs/dist/harfbuzz.wasm"));
  writeModule("harfbuzz_glue", harfBuzz, await harfBuzzGlue());
  licences.push(["HarfBuzz", `${harfBuzz}\n\n${read("harfbuzzjs/LICENSE")}`]);
  licences.push(["Graphviz and resvg", `${viz}\n\n${resvg}`]);

  for (const name of Object.keys(LIBRARIES)) {
    const library = await bundleLibrary(name);
    const packages = library.licences.map(([name]) => name).join(", ");
    const terms = name === "jpeg_library" ? "Apache 2.0 and BSD" : "MIT";
    writeModule(name, `${packages}: ${terms}.`, library.code);
    licences.push(...library.licences);
  }
  licences.push(["The decoder in jpeg-js", JPEG_DECODER]);
  licences.push(["bidi-js", String(read("bidi-js/LICENSE.txt"))]);

  for (const name of ["d3-color", "delaunator"]) {
    licences.push([name, String(read(`${name}/LICENSE`))]);
  }

  const sections = licences.map(([name, text]) =>
    `${name}\n${"=".repeat(name.length)}\n\n${text.replace(/\r/g, "").trim()}\n`
  );
  writeFileSync(assetUrl("LICENSES.txt"), sections.join("\n\n"));
}

/** Without hinting, which resvg ignores, or kerning, which the layout does. */
async function subset(file: string, ranges: number[][]): Promise<Uint8Array> {
  const { default: subsetFont } = await import("subset-font");
  const text = ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at)
  );
  return subsetFont(read(file), String.fromCodePoint(...text), {
    targetFormat: "sfnt",
    noHinting: true,
    keepFeatures: ["ccmp", "mark", "mkmk"],
    dropTables: file.endsWith(MISPLACES_MARKS) ? ["kern", "GPOS"] : ["kern"],
    preserveNameIds: [0, 13, 14],
  });
}
