// Runs the manual's examples. Those in a page run in this process, so that Graphviz
// and the fonts are loaded once for all of them.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { toFile } from "../../adapter/mod.ts";
import { INSTALLED } from "../installed.ts";
import { type Example, type Page, root } from "./page.ts";

/** Gives `folder` what examples read: `examples/`, and the pages' own files. */
export function addInputs(folder: string, pages: Page[]): void {
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  for (const [name, code] of pages.flatMap(({ files }) => [...files])) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }
}

let modules = 0;

/**
 * Runs `example` in the working folder, which must lie in the checkout for its
 * imports to resolve, and returns what it prints. Each of `pictures` that it
 * does not write is drawn from its DOT, or from its last top-level constant.
 */
export async function runExample(
  example: Example,
  pictures: string[],
): Promise<string> {
  let printed = "";
  let result: unknown;
  if ("path" in example) {
    const args = ["run", "-Aq", ...INSTALLED, example.path];
    printed = execFileSync(Deno.execPath(), args, { encoding: "utf8" });
  } else if (example.language === "sh") printed = runCommands(example.code);
  else if (example.language === "dot") result = example.code;
  else {
    const last = [...example.code.matchAll(/^const (\w+)/gm)].at(-1)?.[1];
    const file = join(process.cwd(), `${++modules}.${example.language}`);
    const pragma = example.language === "tsx" ? AUTOMATIC_JSX : "";
    writeFileSync(file, `${pragma}${example.code}\nexport default ${last};`);
    printed = await capture(async () => {
      result = (await import(pathToFileURL(file).href)).default;
    });
  }
  for (const name of pictures.filter((name) => !existsSync(name))) {
    if (result === undefined) throw new Error(`Nothing wrote ${name}`);
    const isDrawn = result instanceof Uint8Array ||
      (typeof result === "string" && result.startsWith("<"));
    if (isDrawn) writeFileSync(name, result as string);
    else await toFile(result as string, name);
  }
  return printed;
}

const AUTOMATIC_JSX = "/** @jsxRuntime automatic */";

async function capture(run: () => Promise<unknown>): Promise<string> {
  const { log } = console;
  let printed = "";
  console.log = (...values) => printed += `${format(...values)}\n`;
  try {
    await run();
  } finally {
    console.log = log;
  }
  return printed;
}

/** Runs shell commands, in which `dotloom` is this checkout's. */
function runCommands(commands: string): string {
  const prelude = `exec 2>&1
    dotloom() { "$DENO" run -A --quiet ${INSTALLED.join(" ")} "$COMMAND" "$@"; }
    npx() { "$@"; }`;
  const { stdout, status } = spawnSync(
    "sh",
    ["-c", `${prelude}\n${commands}`],
    {
      encoding: "utf8",
      env: {
        ...process.env,
        DENO: Deno.execPath(),
        COMMAND: join(root, "cli", "mod.ts"),
        NO_COLOR: "1",
      },
    },
  );
  // 1 is also how `check` and `diff` say that they found something.
  if (status !== 0 && status !== 1) throw new Error(stdout);
  return stdout;
}
