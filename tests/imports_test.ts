import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";
import { projectDir } from "./support/needs.ts";

const read = (path) => readFileSync(`${projectDir}/${path}`, "utf8");

const folders = JSON.parse(read("deno.json")).publish.include
  .filter((name) => /^[a-z]+$/.test(name));
const files = folders.flatMap((folder) =>
  readdirSync(`${projectDir}/${folder}`, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
);

/** Each `[file, imported file]`: static, dynamic and of types alone. */
const imports = ["mod.ts", ...files].flatMap((file) =>
  [...read(file).matchAll(/\b(?:from|import)[\s(]*"(\.\.?\/[^"]+\.tsx?)"/g)]
    .map(([, path]) => [file, posix.join(posix.dirname(file), path)])
);

/** A circle among `[from, to]` pairs, as the names along it. */
function findCircle(pairs) {
  const done = new Set();
  const visit = (path) => {
    const name = path.at(-1);
    if (path.indexOf(name) < path.length - 1) {
      return path.slice(path.indexOf(name));
    }
    if (done.has(name)) return;
    done.add(name);
    for (const [from, to] of pairs) {
      const circle = from === name && visit([...path, to]);
      if (circle) return circle;
    }
  };
  return pairs.map(([from]) => visit([from])).find(Boolean);
}

/** The two files or folders of one parent that an import joins. */
function siblings(pair) {
  const [from, to] = pair.map((file) => file.split("/"));
  const fork = from.findIndex((name, at) => name !== to[at]);
  return [from, to].map((names) => names.slice(0, fork + 1).join("/"));
}

test("the search for circles finds one, and only where there is one", () => {
  const diamond = ["ab", "ac", "bd", "cd"].map((pair) => [...pair]);
  assert.equal(findCircle(diamond), undefined);
  assert.deepEqual(findCircle([...diamond, ["d", "c"]]), ["d", "c", "d"]);
});

test("no files import each other in a circle, types included", () => {
  assert.ok(imports.length > files.length);
  assert.equal(findCircle(imports)?.join(" → "), undefined);
});

test("no folders import each other in a circle, at any depth", () => {
  assert.equal(findCircle(imports.map(siblings))?.join(" → "), undefined);
});

test("imports only go down the table in docs/architecture.md", () => {
  const order = [...read("docs/architecture.md").matchAll(/^\| `(\w+)\/` /gm)]
    .map(([, folder]) => folder);
  assert.deepEqual(folders.filter((name) => !order.includes(name)), []);
  const folderOf = (file) => file === "mod.ts" ? "model" : file.split("/")[0];
  const upward = imports.filter((pair) => {
    const [from, to] = pair.map(folderOf);
    return from !== to &&
      (order.indexOf(from) > order.indexOf(to) || to === "compat");
  });
  assert.deepEqual(upward, []);
});

test("only model/ reaches into the store, and the rest use model/internal.ts", () => {
  const intruders = imports.filter(([from, to]) =>
    to.startsWith("model/store/") && !from.startsWith("model/")
  );
  assert.deepEqual(intruders, []);
});

// At each start of the command in a checkout, Deno goes over all of node_modules
// once for every such import that it may come to.
test("each dependency is loaded by one file", () => {
  const { dependencies } = JSON.parse(read("package.json"));
  for (const name of Object.keys(dependencies)) {
    const loading = RegExp(
      `^(?!import type).*(from |import\\()"${name}(/decode)?"`,
      "m",
    );
    const loaders = files.filter((file) => loading.test(read(file)));
    assert.equal(loaders.length, 1, `${name}: ${loaders}`);
  }
});
