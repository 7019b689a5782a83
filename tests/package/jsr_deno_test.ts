import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { projectDir } from "../support/needs.ts";
import {
  addProgram,
  assertCommandWorks,
  config,
  deno,
  folder,
  manifest,
  once,
  run,
} from "./support.ts";

function denoInCheckout(...args) {
  const options = { args, cwd: projectDir, env: { NO_COLOR: "1" } };
  const { success, stderr } = new Deno.Command(deno, options).outputSync();
  const log = new TextDecoder().decode(stderr);
  assert.ok(success, log);
  return log;
}

/** A file as JSR serves it, with `npm:` and a range in place of a bare name. */
function asServed(name) {
  const ranges = { ...manifest.devDependencies, ...manifest.dependencies };
  return readFileSync(join(projectDir, name), "utf8").replace(
    /(?<=\bfrom "|\bimport\(")((?:@[\w-]+\/)?[\w-]+)(?=["/])/g,
    (bare) => bare in ranges ? `npm:${bare}@${ranges[bare]}` : bare,
  );
}

/** The files that `deno publish` would upload. It fails on a slow type. */
const published = once(() => {
  const log = denoInCheckout("publish", "--dry-run", "--allow-dirty");
  assert.doesNotMatch(log, /^warning/im);
  const { length } = pathToFileURL(projectDir).href;
  return Array.from(
    log.matchAll(/^ +(file:\S+) \(/gm),
    ([, url]) => url.slice(length),
  );
});

test("deno publish takes the library and its licences, and no more", () => {
  const files = published();
  for (
    const name of [
      "LICENSE",
      "README.md",
      "adapter/assets/LICENSES.txt",
    ]
  ) {
    assert.ok(files.includes(name), name);
  }
  const strays = /^(tests|bench|tools|examples|dist|\.)|_test\./;
  assert.deepEqual(files.filter((name) => strays.test(name)), []);
});

// Together, since one entry's types refer to those that another exports.
test("deno doc --lint passes on every entry", () => {
  denoInCheckout("doc", "--lint", ...Object.values(config.exports));
});

test("the published files work from a URL, with no permission but import", async () => {
  const files = published();
  const options = { hostname: "127.0.0.1", port: 0, onListen() {} };
  const server = Deno.serve(options, ({ url }) => {
    const name = new URL(url).pathname.slice(1);
    if (!files.includes(name)) return new Response("", { status: 404 });
    const headers = { "content-type": "text/typescript" };
    return new Response(asServed(name), { headers });
  });
  const host = `127.0.0.1:${server.addr.port}`;
  const imports = Object.fromEntries(
    Object.entries(config.exports).map(([name, file]) => [
      posix.join(config.name, name),
      new URL(file, `http://${host}`).href,
    ]),
  );
  const cwd = folder("url", { "deno.json": { imports } });
  try {
    const start = [deno, "run", `--allow-import=${host}`];
    const drawn = await run(cwd, ...start, addProgram(cwd, "draw.mjs"));
    assert.equal(drawn.out, "drawn\n");
    const jsx = addProgram(cwd, "jsx.mjs");
    const { out } = await run(cwd, ...start, "--allow-env=NODE_ENV", jsx);
    assert.match(out, /<b>sow<\/b>/i);
    const command = imports[`${config.name}/cli`];
    await assertCommandWorks(cwd, deno, "run", "-A", command);
  } finally {
    await server.shutdown();
  }
});
