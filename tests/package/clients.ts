// Real tools that load the package, each set up as the manual says.
// `npm_deno_test.ts` imports these tests, so that both use one tarball.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { readPages } from "../../tools/manual/page.ts";
import { needs, which } from "../support/needs.ts";
import {
  addProgram,
  attempt,
  folder,
  manifest,
  once,
  run,
  tarball,
} from "./support.ts";

const pageOf = (name) => readPages().find((page) => page.name === name);
const { files } = pageOf("toolchains");

async function project(name, packages, content = {}) {
  const cwd = folder(name, { "package.json": {}, ...content });
  await install(cwd, "--save-dev", (await tarball()).path, ...packages);
  return cwd;
}

const install = (cwd, ...args) =>
  run(cwd, "npm", "install", "--prefer-offline", ...args);

const bodies = [];

/** A test that starts with the first of its kind, since each mostly waits for npm. */
function alongside(name, options, body) {
  const result = once(body);
  if (!options.skip) bodies.push(result);
  test(name, options, () => {
    for (const start of bodies) start().catch(() => {});
    return result();
  });
}

// madge looks for `gvpr`, which the bare machine keeps. It has no `dot`.
alongside("madge draws through the override", needs("dot"), async () => {
  const cwd = await project("madge", ["madge@8"], {
    "src/sow.js": `require("./reap")`,
    "src/reap.js": "",
  });
  const read = (name) => fs.readFileSync(join(cwd, name), "latin1");
  const own = JSON.parse(read("package.json"));
  const [, json] = /```json\n([^`]*"overrides"[^`]*)```/
    .exec(pageOf("moving").text);
  const { devDependencies, overrides } = JSON.parse(json);
  Object.assign(own.devDependencies, devDependencies);
  fs.writeFileSync(
    join(cwd, "package.json"),
    JSON.stringify({ ...own, overrides }),
  );
  await install(cwd);
  await run(cwd, "npm", "ci", "--dry-run");

  await run(cwd, "madge", "--image", "a.svg", "src");
  assert.match(read("a.svg"), />reap\.js</);
  await run(cwd, "madge", "--image", "a.png", "src");
  assert.match(read("a.png"), /^.PNG/);
  const { out } = await run(cwd, "madge", "--dot", "src");
  assert.match(out, /"sow\.js" -> "reap\.js"/);

  const subpaths = `import { parse } from "ts-graphviz/ast";
    import { toFile } from "ts-graphviz/adapter";`;
  await run(cwd, "node", "--input-type=module", "-e", subpaths);

  // What an override straight at the package comes to.
  const link = join(cwd, "node_modules", "ts-graphviz");
  fs.unlinkSync(link);
  fs.symlinkSync(manifest.name, link);
  const straight = await attempt(cwd, "madge", "--image", "b.svg", "src");
  assert.equal(straight.status, 1);
  assert.match(straight.out + straight.err, /TypeError/);
  assert.ok(!fs.existsSync(join(cwd, "b.svg")));
  // Past its options, madge would read the Web stream as one of Node's.
  const gather = `require("ts-graphviz/adapter").toStream("graph { a }")
    .then(require("stream-to-array"))`;
  const { err } = await attempt(cwd, "node", "-e", gather);
  assert.match(err, /stream\.on is not a function/);
});

alongside(
  "each React installs with the reconciler of the manual, and renders",
  {},
  async () => {
    const rows = [
      ...pageOf("react").text.matchAll(
        /^\| (19\.\d+) +\| `npm install (\S+)`/gm,
      ),
    ];
    assert.ok(rows.length >= 4);
    const cwd = await project("reacts", []);
    for (const [, react, reconciler] of rows) {
      await install(cwd, "--save-dev", `react@~${react}.0`, reconciler);
      const { out, err } = await run(cwd, "node", addProgram(cwd, "jsx.mjs"));
      assert.match(out, /<b>sow<\/b>/i, react);
      assert.equal(err, "", react);
    }
  },
);

alongside(
  "the schemas of Zod 3 and Effect take the routes that are named for them",
  {},
  async () => {
    const packages = ["zod@3", "zod-to-json-schema@3"];
    packages.push("effect@3", "effect4@npm:effect@4");
    const cwd = await project("schemas", packages, {
      "older.mjs": pageOf("schemas").files.get("older.mjs"),
    });
    await run(cwd, "node", addProgram(cwd, "schemas.mjs"));
  },
);

alongside(
  "Jest's jsdom writes DOT as it is, and draws once it is set up",
  {},
  async () => {
    const packages = ["jest@30", "jest-environment-jsdom@30"];
    packages.push(
      "@babel/preset-env@7",
      "react",
      "react-dom",
      "react-reconciler",
    );
    const cwd = await project("jest", packages, {
      "jest.config.cjs": files.get("jest.config.cjs"),
      "jest.setup.cjs": files.get("jest.setup.cjs"),
    });
    const jest = [
      "jest",
      `--cacheDirectory=${join(cwd, ".cache")}`,
      "--testMatch",
    ];
    await run(cwd, ...jest, `**/${addProgram(cwd, "jest_set_up.cjs")}`);
    fs.writeFileSync(join(cwd, "jest.setup.cjs"), "");
    await run(cwd, ...jest, `**/${addProgram(cwd, "jest_bare.cjs")}`);
  },
);

alongside(
  "a server page of Next.js shows diagrams",
  needs("chromium"),
  async () => {
    const packages = ["next@16", "react", "react-dom", "react-reconciler"];
    const cwd = await project("next", packages, {
      "next.config.js": `module.exports = { output: "export" }`,
      "app/layout.jsx":
        "export default ({ children }) => <html><body>{children}</body></html>",
      "app/page.jsx": files.get("app/page.jsx"),
      "app/refused/page.jsx": `
      import { renderToDot } from "${manifest.name}/react";
      export default function Page() {
        try { renderToDot(null); } catch ({ message }) { return message; }
      }`,
    });
    await run(cwd, "next", "build");
    const built = (name) => join(cwd, "out", name);
    assert.match(fs.readFileSync(built("index.html"), "utf8"), />mill<\/text>/);
    assert.match(
      fs.readFileSync(built("refused.html"), "utf8"),
      /renderToDot cannot run among Server Components/,
    );

    const browser = await chromium.launch({
      executablePath: which("chromium"),
      args: ["--disable-gpu", "--disable-quic"],
    });
    try {
      const page = await browser.newPage();
      await page.route("**", (route) => {
        const { pathname } = new URL(route.request().url());
        const path = built(pathname === "/" ? "index.html" : pathname);
        return route.fulfill(fs.existsSync(path) ? { path } : { status: 404 });
      });
      await page.goto("http://localhost/");
      await page.locator("svg").nth(2).waitFor({ timeout: 120_000 });
      const words = await page.locator("svg text").allTextContents();
      assert.deepEqual(
        words.map((word) => word.replace(/\s/g, " ")),
        ["farm", "mill", "220 °C", "shop", "farm", "mill"],
      );
    } finally {
      await browser.close();
    }
  },
);
