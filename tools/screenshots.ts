// Writes docs/screenshots/: the viewer on the imports among its own files.
//
//     deno run -A tools/screenshots.ts
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { toHtml } from "../adapter/mod.ts";
import { digraph } from "../mod.ts";

const ROOT = new URL("../", import.meta.url);
const SELECTED = "stage/stage.ts";

const files = readdirSync(new URL("viewer", ROOT), { recursive: true })
  .map(String).filter((name) => name.endsWith(".ts")).sort();
const graph = digraph(
  "viewer",
  { rankdir: "LR", nodesep: 0.12, ranksep: 0.3 },
  (g) => {
    g.node({
      shape: "box",
      style: "rounded",
      fontname: "Helvetica",
      height: 0.4,
    });
    for (const file of files) {
      const source = readFileSync(new URL(`viewer/${file}`, ROOT), "utf8");
      g.node(file, { label: posix.basename(file, ".ts") });
      for (const [, path] of source.matchAll(/from "(\.[^"]*)"/g)) {
        const imported = posix.join(posix.dirname(file), path);
        if (files.includes(imported)) g.edge([file, imported]);
      }
    }
  },
);

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
try {
  for (const colorScheme of ["light", "dark"] as const) {
    const page = await browser.newPage({
      colorScheme,
      reducedMotion: "reduce",
      viewport: { width: 1280, height: 640 },
      deviceScaleFactor: 1.5,
    });
    await page.setContent(await toHtml(graph));
    await page.keyboard.press("/");
    await page.keyboard.insertText(SELECTED);
    await page.keyboard.press("Enter");
    await page.keyboard.press("0");
    const file = new URL(`docs/screenshots/viewer_${colorScheme}.png`, ROOT);
    await page.screenshot({ path: fileURLToPath(file) });
  }
} finally {
  await browser.close();
}
