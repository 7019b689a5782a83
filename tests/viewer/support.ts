import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { toHtml } from "../../adapter/mod.ts";
import { inTempDir } from "../support/graphviz.ts";
import { which } from "../support/needs.ts";

let shared;
after(async () => (await shared)?.close());

/**
 * Runs `body` with a way to open pages in the suite's one Chromium. No page may
 * log an error. Motion is reduced, so that a view is final at once.
 */
export async function inBrowser(body) {
  const browser = await (shared ??= chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  }));
  const complaints = [];
  async function open(url, options = {}) {
    const page = await browser.newPage({
      viewport: { width: 1000, height: 700 },
      reducedMotion: "reduce",
      ...options,
    });
    page.setDefaultTimeout(20_000);
    page.requested = [];
    page.on("request", (request) => page.requested.push(request.url()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => {
      const isLost = message.text().includes("net::ERR");
      if (message.type() === "error" && !isLost) {
        complaints.push(message.text());
      }
    });
    await page.goto(url);
    return page;
  }
  try {
    await inTempDir((folder) => {
      let count = 0;
      const save = (text, name = `${count++}.html`) => {
        writeFileSync(join(folder, name), text);
        return pathToFileURL(join(folder, name)).href;
      };
      const draw = async (dot, options, browser) =>
        open(save(await toHtml(dot, options)), browser);
      return body({ open, save, draw });
    });
    assert.deepEqual(complaints, []);
  } finally {
    await Promise.all(browser.contexts().map((context) => context.close()));
  }
}

/** The box on the screen of the node or edge with this title. */
export const boxOf = (page, title) =>
  page.evaluate((title) => {
    const group = [...document.querySelectorAll("g > title")]
      .find((it) => it.textContent === title).parentNode;
    const { x, y, width, height } = group.getBoundingClientRect();
    return { x, y, width, height, middle: [x + width / 2, y + height / 2] };
  }, title);

export const clickOn = async (page, title) =>
  page.mouse.click(...(await boxOf(page, title)).middle);

export const panelOf = (page) =>
  page.getByRole("region", { name: "Selected node" });

/** The name that heads the panel, if it is open. */
export const selectedIn = async (page) =>
  (await panelOf(page).locator("[role=heading] > :first-child")
    .allTextContents())[0];

export async function find(page, query) {
  await page.keyboard.press("/");
  await page.keyboard.insertText(query);
  await page.keyboard.press("Enter");
}

/** The colours on the screen within a box, as `[red, green, blue]`. */
export async function pixelsOf(page, { x, y, width, height }) {
  const clip = { x: x - 3, y: y - 3, width: width + 6, height: height + 6 };
  const bytes = [...await page.screenshot({ clip })];
  return page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext(
      "2d",
    );
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(0, 0, image.width, image.height);
    const colors = new Set(new Uint32Array(data.buffer));
    return Array.from(
      colors,
      (it) => [it & 255, it >> 8 & 255, it >> 16 & 255],
    );
  }, bytes);
}

export function assertNear(actual, expected, slack = 2) {
  assert.ok(
    Math.abs(actual - expected) <= slack,
    `${actual} is not ${expected}`,
  );
}
