// Real builds of VitePress and Astro, each set up as the manual says, and read in
// a browser that runs no script. `npm_deno_test.ts` imports these tests.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { readPages } from "../../tools/manual/page.ts";
import { needs, which } from "../support/needs.ts";
import { attempt, folder, once, run, tarball } from "./support.ts";

const { files } = readPages().find(({ name }) => name === "markdown");

const LABEL = "{{ 1 + 1 }} <b>{x}</b> import.meta.env.MODE";
const FRONT = "---\ntitle: Orders\n---\n\n";
const PAGE = `${files.get("orders.md")}
- In a list:

  ~~~dot look=classic
  digraph {
    rankdir=LR
    a [label="${LABEL}" style=filled fillcolor="pink:gold"]
    a -> b -> c -> d -> e -> f -> g -> h -> i -> j -> k -> l
  }
  ~~~
`;
const BROKEN = `${FRONT}text\n\n~~~dot\ndigraph {\n  a -> ;\n}\n~~~\n`;

/** One install serves both. Astro 6 needs a newer Node than the package does. */
const site = once(async () => {
  const layout = '---\nlayout: "../Layout.astro"\n---\n\n';
  const cwd = folder("sites", {
    "package.json": { type: "module" },
    "docs/.vitepress/config.mjs": files.get(".vitepress/config.mjs"),
    "docs/index.md": FRONT + PAGE,
    "astro.config.mjs": `import mdx from "@astrojs/mdx";\n` +
      files.get("astro.config.mjs").replace(
        "export default {",
        "$& integrations: [mdx()],",
      ),
    "src/site.css": files.get("src/site.css"),
    "src/Layout.astro": '---\nimport "./site.css";\n---\n' +
      '<html><body><main style="width: 600px"><slot /></main></body></html>',
    "src/pages/index.md": layout + PAGE,
    "src/pages/jsx.mdx": layout + PAGE,
  });
  const packages = [
    (await tarball()).path,
    "vitepress@1",
    "astro@5",
    "@astrojs/mdx@4",
  ];
  await run(
    cwd,
    "npm",
    "install",
    "--prefer-offline",
    "--ignore-scripts",
    ...packages,
  );
  return cwd;
});

test(
  "VitePress builds diagrams that follow its theme",
  needs("chromium"),
  async () => {
    const cwd = await site();
    await run(cwd, "vitepress", "build", "docs");
    await assertShows(join(cwd, "docs/.vitepress/dist"), ["index.html"]);

    fs.writeFileSync(join(cwd, "docs/index.md"), BROKEN);
    const { status, out, err } = await attempt(
      cwd,
      "vitepress",
      "build",
      "docs",
    );
    assert.equal(status, 1);
    assert.match(out + err, /docs\/index\.md:9:8: Expected a node/);
  },
);

test(
  "Astro builds diagrams from Markdown and MDX",
  needs("chromium"),
  async () => {
    const cwd = await site();
    await run(cwd, "astro", "build");
    await assertShows(join(cwd, "dist"), ["index.html", "jsx/index.html"]);

    fs.writeFileSync(join(cwd, "src/pages/index.md"), BROKEN);
    const { status, out, err } = await attempt(cwd, "astro", "build");
    assert.equal(status, 1);
    assert.match(out + err, /pages\/index\.md:9:8: Expected a node/);
  },
);

async function assertShows(built, names) {
  const browser = await chromium.launch({
    executablePath: which("chromium"),
    args: ["--disable-gpu", "--disable-quic"],
  });
  try {
    const page = await browser.newPage({ javaScriptEnabled: false });
    await page.route("**", (route) => {
      const path = join(built, new URL(route.request().url()).pathname);
      return route.fulfill(fs.existsSync(path) ? { path } : { status: 404 });
    });
    for (const name of names) {
      await page.goto(`http://localhost/${name}`);
      assert.equal(
        await page.getByRole("img", { name: "The life of an order" }).count(),
        1,
      );
      const seen = await page.evaluate(() => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const inks = () =>
          all("[data-id=cart] text, [data-id=b] text")
            .map((text) => Number(/\d+/.exec(getComputedStyle(text).fill)));
        const light = inks();
        document.documentElement.classList.add("dark");
        return {
          light,
          dark: inks(),
          texts: all(".dotloom text").map((it) => it.textContent),
          ids: all("[id]").map((it) => it.id),
          spare: all(".dotloom").map((it) =>
            it.clientWidth - it.firstChild.getBoundingClientRect().width
          ),
        };
      });
      assert.ok(seen.texts.includes(LABEL), seen.texts.join());
      assert.equal(new Set(seen.ids).size, seen.ids.length);
      assert.deepEqual(seen.spare.map((it) => Math.sign(Math.round(it))), [
        1,
        0,
      ]);
      assert.deepEqual(seen.light.map((red) => red < 60), [true, true]);
      assert.deepEqual(seen.dark.map((red) => red > 200), [true, true]);
    }
  } finally {
    await browser.close();
  }
}
