// What the tests of schema/ share: real documents, and views of a result.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { orderTypes } from "../../schema/mod.ts";
import { run } from "../support/graphviz.ts";
import { projectDir } from "../support/needs.ts";

/** The JSON files under a folder of an installed package. */
export function documentsOf(folder) {
  const dir = join(projectDir, "node_modules", folder);
  return readdirSync(dir, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json")).sort().map((name) => ({
      name: `${folder}/${name}`,
      document: JSON.parse(readFileSync(join(dir, name), "utf8")),
    }));
}

/** Every reference of a scope as "From>To", sorted, with repeats. */
export function links(scope) {
  return orderTypes(scope).flatMap(({ name, childCounts }) =>
    Object.entries(childCounts).flatMap(([child, count]) =>
      Array(count).fill(`${name}>${child}`)
    )
  ).sort();
}

export const names = (scope) => [...scope.types.keys()];

export const ref = (name) => ({ $ref: `#/$defs/${name}` });

/** A scope's document from `{ A: ["B", "C"] }`: a field for each name. */
export function documentOf(uses) {
  const struct = (targets) => ({
    properties: Object.fromEntries(
      targets.map((name, index) => [`f${index}`, ref(name)]),
    ),
  });
  return {
    $defs: Object.fromEntries(
      Object.entries(uses).map(([name, targets]) => [name, struct(targets)]),
    ),
  };
}

/** The four ways to draw a diagram that has roots. */
export const STYLES = [false, true].flatMap((expandStructs) =>
  [false, true].map((ranked) => ({ expandStructs, ranked }))
);

/** What the installed `dot` prints for `source`. It must not even warn. */
export function quietDot(source, format) {
  const { status, stdout, stderr } = run("dot", [format], source);
  assert.ok(status === 0 && !stderr, `${stderr}\n${source.slice(0, 2000)}`);
  return stdout;
}
