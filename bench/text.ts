// What measuring text costs, beside Viz.js as it comes, and what a program that
// draws weighs in a bundle. $CHROMIUM names another browser, and an argument
// another checkout to weigh.
import process from "node:process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { instance } from "@viz-js/viz";
import { build, stop } from "esbuild";
import { chromium } from "playwright-core";
import { toSvg } from "../adapter/mod.ts";
import { race, report } from "./measure.ts";

const LABELS = {
  "ASCII in Times": ["Times-Roman", "weekly warehouse summary"],
  "ASCII in Verdana": ["Verdana", "weekly warehouse summary"],
  "Chinese": ["Times-Roman", "订单已经支付等待仓库发货"],
  "Arabic": ["Times-Roman", "مرحبا بكم في المتجر الجديد"],
};

const viz = await instance();
const times = [];
for (const [name, [font, label]] of Object.entries(LABELS)) {
  const nodes = Array.from(
    { length: 300 },
    (_, at) => `n${at} [label="${label} ${at}"]; n${at >> 2} -> n${at + 1}`,
  );
  const dot = `digraph { node [fontname="${font}"]; ${nodes.join("; ")} }`;
  const { ours, bare } = await race({
    ours: () => toSvg(dot),
    bare: () => viz.renderString(dot, { format: "svg" }),
  }, { rounds: 25, warmup: 10 });
  times.push([name, ours, (ours / bare).toFixed(2)]);
}
report("toSvg of a tree with 300 labels", [
  ["", "ms", "time against Viz.js"],
  ...times,
]);

const CALLS = {
  "toSvg": 'toSvg("graph { a }")',
  "toSvg with a timeout": 'toSvg("graph { a }", { timeout: 60000 })',
  "PNG": 'toBytes("graph { a }", { format: "png" })',
  "PDF": 'toBytes("graph { a }", { format: "pdf" })',
};

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
const sizes = [];
for (const [name, call] of Object.entries(CALLS)) {
  const whole = [...(await bundle(call, false)).values()];
  const fetched = await downloads(await bundle(call, true));
  sizes.push([name, ...megabytes(whole), ...megabytes(fetched)]);
}
await browser.close();
await stop();
report("Minified by esbuild, in MB", [
  ["", "one bundle", "gzipped", "split: downloaded", "gzipped"],
  ...sizes,
]);

/** The files of a program that makes one call, by their paths. */
async function bundle(
  call: string,
  splitting: boolean,
): Promise<Map<string, Uint8Array>> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { ${call.split("(")[0]} } from "./adapter/mod.ts";
        export const done = ${call};`,
      resolveDir: process.argv[2] ??
        fileURLToPath(new URL("..", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    splitting,
    outdir: "/",
    write: false,
  });
  return new Map(outputFiles.map(({ path, contents }) => [path, contents]));
}

/** The files that a page asks for until the call is done. None if it fails. */
async function downloads(
  files: Map<string, Uint8Array>,
): Promise<Uint8Array[]> {
  const asked: Uint8Array[] = [];
  const page = await browser.newPage();
  await page.route("http://localhost/**", (route) => {
    const file = files.get(new URL(route.request().url()).pathname);
    if (!file) return route.fulfill({ contentType: "text/html", body: "" });
    asked.push(file);
    const body = new TextDecoder().decode(file);
    return route.fulfill({ contentType: "text/javascript", body });
  });
  await page.goto("http://localhost/");
  return page.evaluate(
    'import("/stdin.js").then((it) => it.done).then(() => {})',
  )
    .then(() => asked, () => []);
}

function megabytes(files: Uint8Array[]): string[] {
  return [files, files.map((file) => gzipSync(file))].map((list) =>
    list.length === 0
      ? "fails"
      : (list.reduce((sum, { length }) => sum + length, 0) / 1e6).toFixed(2)
  );
}
