// A neighbourhood of GitHub's API description, against JSON.parse on its text.
// Give the path of api.github.com.json, or let npm fetch @octokit/openapi.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import {
  dotFormatForNeighborhood,
  dotFormatForScope,
  fromJsonSchema,
  orderTypes,
} from "../schema/mod.ts";
import { race, report } from "./measure.ts";

const PACKAGE = "@octokit/openapi@24.0.0";
const FILE = "package/generated/api.github.com.json";

const path = process.argv[2];
const text = path ? readFileSync(path, "utf8") : fetchDescription();
const document = JSON.parse(text);
const read = () => fromJsonSchema(document);
const expandStructs = true;

// Each job starts from the parsed document, and a diagram ends as DOT.
const times = await race({
  "JSON.parse": () => JSON.parse(text),
  "fromJsonSchema alone": read,
  "neighbourhood of issue": () => dotFormatForNeighborhood(read(), "issue"),
  "neighbourhood of issue, expanded": () =>
    dotFormatForNeighborhood(read(), "issue", { expandStructs }),
  "neighbourhood of simple-user, the most used": () =>
    dotFormatForNeighborhood(read(), "simple-user"),
  "neighbourhood of simple-user, expanded": () =>
    dotFormatForNeighborhood(read(), "simple-user", { expandStructs }),
  "whole scope": () => dotFormatForScope(read()),
  "orderTypes": () => orderTypes(read(), ["issue"]),
});

const size = (text.length / 1e6).toFixed(0);
report(`GitHub's API description: ${size} MB, ${read().types.size} types`, [
  ["job", "ms", "× JSON.parse"],
  ...Object.entries(times).map((
    [job, ms],
  ) => [job, ms, (ms / times["JSON.parse"]).toFixed(2)]),
]);

function fetchDescription(): string {
  const cwd = mkdtempSync(join(tmpdir(), "dotloom-"));
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { cwd, encoding: "utf8" }).trim();
  try {
    run("tar", "xzf", run("npm", "pack", "--silent", PACKAGE), FILE);
    return readFileSync(join(cwd, FILE), "utf8");
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
