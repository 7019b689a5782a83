import assert from "node:assert/strict";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { request } from "node:http";
import { test } from "node:test";
import { inProject, until, whileViewing } from "./support.ts";

async function ask(address, options = {}) {
  const sent = request(address, { agent: false, ...options }).end();
  const [response] = await once(sent, "response");
  let text = "";
  for await (const chunk of response.setEncoding("utf8")) text += chunk;
  return { status: response.statusCode, text };
}

test("view opens a browser on its page, and serves nothing else to no one else", () =>
  inProject({
    "a.gv": "digraph { sow -> reap }",
    "browser": '#!/bin/sh\necho "$1" > opened',
  }, ({ start, path, read, dotloom }) => {
    chmodSync(path("browser"), 0o755);
    const child = start("view a.gv", { BROWSER: path("browser") });
    return whileViewing(child, async (address) => {
      assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
      await until(() => read("opened").trim() === address);
      assert.match((await ask(address)).text, /<title>sow<\/title>/);
      const { port } = new URL(address);
      const status = async (options) => (await ask(address, options)).status;
      assert.equal(
        await status({ headers: { host: `localhost:${port}` } }),
        200,
      );
      for (const host of [`other.test:${port}`, `127.0.0.1.test:${port}`]) {
        assert.equal(await status({ headers: { host } }), 403);
      }
      for (const path of ["/a.gv", "/../a.gv", "//"]) {
        assert.equal(await status({ path }), 404);
      }
      assert.equal(await status({ method: "POST" }), 405);
      assert.match(dotloom(`view a.gv --port ${port}`).err, /it is in use/);
    });
  }));

test("view takes standard input, and the flags of query", () =>
  inProject({}, ({ start }) => {
    const child = start(
      "view --no-open --focus b --direction out --theme dark",
    );
    child.stdin.end("digraph { a -> b -> c }");
    return whileViewing(child, async (address) => {
      const { text } = await ask(address);
      assert.match(text, /data-theme="dark".*<title>c<\/title>/s);
      assert.doesNotMatch(text, /<title>a<\/title>/);
    });
  }));

test("view opens on what --start names, in the look of --look", () =>
  inProject(
    { "a.gv": "digraph { sow -> reap }" },
    ({ start, dotloom }) =>
      whileViewing(
        start("view a.gv --no-open --start overview --look clean"),
        async (address) => {
          const { text } = await ask(address);
          assert.match(text, /"drawing":"<svg/);
          assert.doesNotMatch(text, /<ellipse/);
          assert.match(
            dotloom("view a.gv --start top").err,
            /overview or whole/,
          );
          assert.match(
            dotloom("view a.gv --steady -K dot").err,
            /needs -K layered/,
          );
        },
      ),
  ));

test("a second view of a file takes another port", () =>
  inProject(
    { "a.gv": "digraph { sow }" },
    ({ start }) =>
      whileViewing(start("view a.gv --no-open"), (first) =>
        whileViewing(start("view a.gv --no-open"), async (second) => {
          assert.notEqual(second, first);
          assert.match((await ask(second)).text, /<title>sow<\/title>/);
        })),
  ));

test("under a query, a bad label's line is still that of the file", () =>
  inProject(
    { "a.gv": "digraph {\n x\n y\n\n\n a [label=<<b>&lt;</i>>]\n}" },
    ({ start }) =>
      whileViewing(start("view a.gv --no-open --focus a"), async (address) => {
        assert.match(
          (await ask(address)).text,
          /role="alert"[^>]*>a\.gv:6: error/,
        );
      }),
  ));

test("view ends at once where no save could help", () =>
  inProject({}, ({ dotloom }) => {
    const { status, err } = dotloom("view none.gv --no-open");
    assert.deepEqual([status, err], [1, "none.gv: error: No such file\n"]);
    assert.match(
      dotloom("view", { input: "digraph { a -> }" }).err,
      /<stdin>:1:16/,
    );
    assert.equal(dotloom("view none.gv --port http").status, 2);
  }));

test("render writes a page for the extension html", () =>
  inProject({ "a.gv": "digraph { sow }" }, ({ dotloom, read }) => {
    assert.equal(dotloom("render a.gv -o a.html --theme light").err, "");
    assert.match(
      read("a.html"),
      /^<!doctype html>\n<html[^>]* data-theme="light"/,
    );
    assert.match(
      dotloom("render a.gv --theme night").err,
      /light, dark or auto/,
    );
  }));
