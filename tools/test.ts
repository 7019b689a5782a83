// Runs the checks and every suite, and ends with their counts.
//
//   deno task test [STEP…]
//
// With no step named it runs all but `package`, which is slow. When CI is set
// it runs that too, and a skipped test is a failure. Since tests also wait,
// one more program runs than there are cores, or as many as JOBS says. Each line
// of output starts with its step's name.
//
// When the `deno` step runs too, the `node` step leaves to it the long tests
// that no runtime affects (see `needs`), and says how many.
//
//   deno task test quick
//
// This is for a change in progress: it tests the folders that the change
// touches, on Deno alone, without the corpus, the browser and the slowest
// tests.
import { AsyncLocalStorage } from "node:async_hooks";
import { execFileSync, spawn } from "node:child_process";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { INSTALLED } from "./installed.ts";
import { readPages } from "./manual/page.ts";
import { addInputs } from "./manual/run_example.ts";
import { stripTypes } from "./strip_types.ts";

interface Counts {
  passed: number;
  failed: number;
  skipped: number;
}

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "dotloom-test-"));
const config = join(root, "deno.json");
const inCi = !!process.env.CI;
const isQuick = Deno.args.includes("quick");
const skipsFail = inCi && !isQuick;
let freeJobs = Number(process.env.JOBS) ||
  Math.min(availableParallelism() + 1, 6);
const waiting: (() => void)[] = [];
let reports = 0;
let leftToDeno = 0;
const currentStep = new AsyncLocalStorage<string>();

// Many tests ask what the same files of the corpus mean.
process.env.DOT_MEANING_CACHE = mkdtempSync(join(scratch, "meanings-"));

const published: string[] =
  JSON.parse(readFileSync(config, "utf8")).publish.include;
const library = published.filter((name) => /^[a-z]+$/.test(name));
const code = /\.tsx?$/;
const suites = filesIn(["tests"], /_test\.tsx?$/);
const isPackageSuite = (file: string): boolean =>
  file.startsWith(join(root, "tests", "package"));
const sourceSuites = suites.filter((file) => !isPackageSuite(file));
const portableSuites = sourceSuites.filter((file) =>
  !/_deno_test\.tsx?$/.test(file)
);

const LARGE_AREAS = ["adapter", "cli", "viewer", "model", "react"];

/** The suites that a change in any folder can break. */
const ALWAYS = ["imports_test.ts", "bundles_deno_test.ts"];

const steps: Record<string, () => Promise<Counts>> = {
  fmt: () => check("fmt", "--check"),
  lint: () => check("lint"),
  // A type test extends the library's types, so each is a program of its own.
  types: async () => {
    const source = filesIn([...library, "tools", "bench", "examples"], code);
    return await sum([
      check("check", "--quiet", "mod.ts", ...source),
      ...filesIn([join("tests", "types")], code)
        .map((file) => check("check", "--quiet", file)),
    ]);
  },
  docs: async () => {
    const pages = readPages();
    const source = [join(root, "mod.ts"), ...filesIn(library, code)];
    // Examples write files, so they run outside the checkout.
    addInputs(scratch, pages);
    return await sum([
      denoTest(scratch, ["--doc", ...pages.map(({ path }) => path)]),
      check("check", "--quiet", "--doc-only", ...source),
      check("run", "-A", "tools/doc_comments.ts", ...source),
    ]);
  },
  node: async () => {
    const files = filesIn([...library, "tools", "bench", "tests"], code)
      .filter((file) => areaOf(file) !== "types");
    const asJs = await stripTypes(
      root,
      [join(root, "mod.ts"), ...files],
      join(scratch, "js"),
    );
    return sum(
      inBatches(portableSuites).map((it) => nodeTest(joined(it.map(asJs)))),
    );
  },
  deno: () =>
    sum(
      inBatches(sourceSuites).map((it) =>
        denoTest(root, ["--no-check", joined(it)])
      ),
    ),
  package: () =>
    denoTest(root, ["--no-check", ...suites.filter(isPackageSuite)]),
  quick: async () => {
    // The bundles change with whatever they hold.
    const assets = join(root, "adapter", "assets");
    const changed = changedFiles().filter((file) => !file.startsWith(assets));
    const touched = new Set(changed.map(areaOf));
    const chosen = portableSuites.filter((file) => touched.has(areaOf(file)))
      .concat(ALWAYS.map((name) => join(root, "tests", name)));
    const source = changed.filter((file) =>
      code.test(file) && library.includes(relative(root, file).split(sep)[0]) &&
      existsSync(file)
    );
    process.env.QUICK = "1";
    return sum([
      await steps.fmt(),
      await steps.lint(),
      await check("check", "--quiet", "mod.ts", ...source),
      await denoTest(root, ["--no-check", "--parallel", ...chosen]),
    ]);
  },
};

const names = Deno.args.length > 0
  ? Deno.args
  : Object.keys(steps).filter((name) =>
    name !== "quick" && (inCi || name !== "package")
  );
const unknown = names.find((name) => !Object.hasOwn(steps, name));
if (unknown) {
  console.error(
    `No step "${unknown}". Steps: ${Object.keys(steps).join(", ")}`,
  );
  process.exit(2);
}

// The long steps are the last, and start first so that all end together.
const results = new Map<string, Counts>();
await Promise.all(
  names.toReversed().map(async (name) => {
    results.set(name, await currentStep.run(name, steps[name]));
  }),
);

const total: Counts = { passed: 0, failed: 0, skipped: 0 };
const summary: string[] = [];
for (const name of names) {
  const counts = results.get(name)!;
  summary.push(
    `${name} (${counts.passed} good, ${counts.failed} bad, ${counts.skipped} skipped)`,
  );
  total.passed += counts.passed;
  total.failed += counts.failed + (skipsFail ? counts.skipped : 0);
  total.skipped += skipsFail ? 0 : counts.skipped;
}
rmSync(scratch, { recursive: true });
console.log(`\n${summary.join("\n")}\n`);
if (leftToDeno > 0) console.log(`Node left ${leftToDeno} long tests to Deno.`);
if (total.skipped > 0 && !isQuick) {
  console.log(
    "Skipped tests need Graphviz, Chromium or the corpus: see docs/architecture.md.",
  );
}
const skips = total.skipped > 0 ? `, ${total.skipped} skipped` : "";
console.log(`${total.passed} passed, ${total.failed} failed${skips}`);
process.exitCode = total.failed > 0 ? 1 : 0;

function filesIn(folders: string[], pattern: RegExp): string[] {
  return folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => pattern.test(name)).sort()
      .map((name) => join(root, folder, name))
  );
}

/** The files that differ from the last commit, or else those that it changed. */
function changedFiles(): string[] {
  const git = (...args: string[]): string[] =>
    execFileSync("git", args, { cwd: root, encoding: "utf8" })
      .split("\0").filter(Boolean).map((name) => join(root, name));
  const changed = [
    ...git("diff", "-z", "--name-only", "HEAD"),
    ...git("ls-files", "-z", "--others", "--exclude-standard"),
  ];
  return changed.length > 0
    ? changed
    : git("show", "-z", "--name-only", "--format=");
}

/** The folder that a file is in or, as `tests/` mirrors the source, is about. */
function areaOf(file: string): string {
  const [first, second] = relative(root, file).split(sep);
  return first === "tests" ? second : first === "mod.ts" ? "model" : first;
}

/** The suites of each large area, of all the small ones, and of the whole project. */
function inBatches(files: string[]): string[][] {
  const batches = Map.groupBy(files, (file) => {
    const area = areaOf(file);
    return LARGE_AREAS.includes(area)
      ? area
      : area.endsWith(".ts")
      ? "whole"
      : "small";
  });
  return [...batches.values()].sort((a, b) => b.length - a.length);
}

/**
 * A module that imports some suites. In one program, they share the loading of the
 * library, and the engine's work of optimizing it and Graphviz.
 */
function joined(files: string[]): string {
  const path = join(scratch, `${reports++}.mjs`);
  const urls = files.map((file) => JSON.stringify(pathToFileURL(file)));
  writeFileSync(path, urls.map((url) => `import ${url};\n`).join(""));
  return path;
}

async function sum(parts: (Counts | Promise<Counts>)[]): Promise<Counts> {
  const all = await Promise.all(parts);
  const of = (key: keyof Counts): number =>
    all.reduce((total, counts) => total + counts[key], 0);
  return { passed: of("passed"), failed: of("failed"), skipped: of("skipped") };
}

async function succeeds(
  program: string,
  args: string[],
  cwd: string,
  env: Record<string, string> = {},
): Promise<boolean> {
  const prefix = names.length > 1 ? `${currentStep.getStore()}: ` : "";
  // With this set, each start of Node takes twice as long.
  const offline = currentStep.getStore() !== "package" &&
    { NODE_EXTRA_CA_CERTS: "" };
  if (freeJobs-- <= 0) await new Promise<void>((go) => waiting.push(go));
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...offline, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => console.log(prefix + line));
  }
  const ok = await new Promise<boolean>((resolve) => {
    child
      .on("error", (error) => {
        console.error(`Cannot run ${program}: ${error.message}`);
        resolve(false);
      })
      .on("close", (status) => resolve(status === 0));
  });
  freeJobs++;
  waiting.shift()?.();
  return ok;
}

/** A Deno command that passes or fails as a whole. */
async function check(...args: string[]): Promise<Counts> {
  const ok = await succeeds(Deno.execPath(), args, root);
  return { passed: Number(ok), failed: Number(!ok), skipped: 0 };
}

async function denoTest(cwd: string, args: string[]): Promise<Counts> {
  const report = join(scratch, `${reports++}.xml`);
  const flags = [
    "test",
    "-A",
    ...INSTALLED,
    `--config=${config}`,
    `--junit-path=${report}`,
  ];
  return countsOf(
    report,
    await succeeds(Deno.execPath(), [...flags, ...args], cwd),
  );
}

async function nodeTest(file: string): Promise<Counts> {
  const report = join(scratch, `${reports++}.xml`);
  const flags = [
    "--test",
    "--test-reporter=spec",
    "--test-reporter-destination=stdout",
    "--test-reporter=junit",
    `--test-reporter-destination=${report}`,
  ];
  const env = { ALSO_ON_DENO: names.includes("deno") ? "1" : "" };
  return countsOf(
    report,
    await succeeds("node", [...flags, file], root, env),
  );
}

/** Reads a JUnit report. A run that failed, or ran nothing, has a failure. */
function countsOf(report: string, ok: boolean): Counts {
  let xml = "";
  try {
    xml = readFileSync(report, "utf8");
    rmSync(report);
  } catch {
    // The runner stopped before its first test.
  }
  const all = xml.split("<testcase ").slice(1);
  const cases = all.filter((text) =>
    !/<skipped [^>]*"left to Deno"/.test(text)
  );
  leftToDeno += all.length - cases.length;
  const failed = cases.filter((text) => /<(failure|error)\b/.test(text)).length;
  const skipped = cases.filter((text) => /<skipped\b/.test(text)).length;
  return {
    passed: cases.length - failed - skipped,
    failed: ok && cases.length > 0 ? failed : Math.max(failed, 1),
    skipped,
  };
}
