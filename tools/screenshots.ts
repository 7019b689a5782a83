// Writes docs/screenshots/: the viewer on the imports among dotloom's own files.
//
//     deno run -A tools/screenshots.ts
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { toHtml } from "../adapter/mod.ts";
import { strict } from "../mod.ts";

const ROOT = new URL("../", import.meta.url);
/** Each screenshot's theme, and the address that it is taken at. */
const SHOTS = {
  viewer_light: ["light", ""],
  viewer_dark: ["dark", ""],
  viewer_open: ["light", "open=dotloom/drawing"],
  viewer_around: ["light", "around=dotloom/drawing/draw_svg.ts"],
} as const;

const read = (path: string) => readFileSync(new URL(path, ROOT), "utf8");
const folders: string[] = JSON.parse(read("deno.json")).publish.include;
const files = folders.filter((name) => /^[a-z]+$/.test(name)).flatMap((
  folder,
) =>
  readdirSync(new URL(folder, ROOT), { recursive: true }).map((name) =>
    `${folder}/${name}`
  )
).filter((name) => name.endsWith(".ts") && !name.includes("/assets/")).sort();
const html = await toHtml(strict.digraph((g) => {
  g.node({ shape: "box", style: "rounded" });
  for (const file of files) {
    for (const [, path] of read(file).matchAll(/from "(\.[^"]*)"/g)) {
      const imported = posix.join(posix.dirname(file), path);
      if (files.includes(imported)) {
        g.edge([`dotloom/${file}`, `dotloom/${imported}`]);
      }
    }
  }
}));

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
try {
  for (const [name, [colorScheme, address]] of Object.entries(SHOTS)) {
    const page = await browser.newPage({
      colorScheme,
      reducedMotion: "reduce",
      viewport: { width: 1280, height: address ? 640 : 760 },
      deviceScaleFactor: address ? 1 : 1.5,
    });
    await page.goto(`about:blank#${address}`);
    await page.setContent(html);
    const file = new URL(`docs/screenshots/${name}.png`, ROOT);
    await page.screenshot({ path: fileURLToPath(file) });
  }
} finally {
  await browser.close();
}
