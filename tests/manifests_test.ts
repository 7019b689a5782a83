import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { projectDir } from "./support/needs.ts";

const [config, manifest] = ["deno.json", "package.json"]
  .map((name) => JSON.parse(readFileSync(join(projectDir, name), "utf8")));

/** Each entry, and its built file without the extension. */
const built = Object.entries(config.exports)
  .map(([name, file]) => [name, file.replace(/^\.(.*)\.ts$/, "./dist$1")]);

test("both manifests have the same name, version and entries", () => {
  assert.equal(manifest.name, config.name);
  assert.equal(manifest.version, config.version);
  assert.deepEqual(
    Object.fromEntries(
      Object.entries(manifest.exports)
        .map(([name, target]) => [name, target.default ?? target]),
    ),
    {
      ...Object.fromEntries(built.map(([name, file]) => [name, `${file}.js`])),
      "./package.json": "./package.json",
    },
  );
});

test("typesVersions leads TypeScript's node10 resolution to every subpath", () => {
  const subpaths = built.filter(([name]) => name !== ".")
    .map(([name, file]) => [name.slice(2), [`${file}.d.ts`]]);
  assert.deepEqual(manifest.typesVersions, {
    "*": Object.fromEntries(subpaths),
  });
});

// JSR writes the range of a development dependency into each import of it.
test("the JSR package takes every React that the npm package takes", () => {
  const { devDependencies: jsr, peerDependencies: npm } = manifest;
  assert.equal(jsr.react, npm.react);
  assert.equal(jsr["@types/react"], npm["@types/react"]);
  // An `npm:` import cannot name two bounds, and a caret would fix the minor.
  assert.equal(jsr["react-reconciler"], "0");
});
