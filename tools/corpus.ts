// Fetches Graphviz's own test graphs into `corpus/`, for the tests and the
// benchmarks. They are the Graphviz authors' work, under Graphviz's licence, so
// git ignores that folder.
//
//   deno task corpus [REPOSITORY [COMMIT]]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const [
  repository = "https://gitlab.com/graphviz/graphviz.git",
  commit = "2c397d169",
] = Deno.args;
const corpus = fileURLToPath(new URL("../corpus", import.meta.url));
const clone = mkdtempSync(`${corpus}-`);
const git = (...args: string[]): unknown =>
  execFileSync("git", args, { stdio: "inherit" });

try {
  // Only the history can resolve a short hash. Its files are left on the server.
  git("clone", "-q", "--filter=tree:0", "--no-checkout", repository, clone);
  git("-C", clone, "sparse-checkout", "set", "tests/graphs");
  git("-C", clone, "checkout", "-q", "--detach", commit);
  const graphs = join(clone, "tests", "graphs");
  const count = readdirSync(graphs).filter((n) => n.endsWith(".gv")).length;
  rmSync(corpus, { recursive: true, force: true });
  renameSync(graphs, corpus);
  console.log(`${count} graphs are in ${corpus}`);
} finally {
  rmSync(clone, { recursive: true, force: true });
}
