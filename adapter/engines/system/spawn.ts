import { RenderError } from "../../render_error.ts";
import {
  builtin,
  codeOf,
  deno,
  hasBuiltins,
  isWindows,
} from "../../host/runtime.ts";
import { findProgram } from "./find_program.ts";

/** A running program. Its input is fed, and its errors drained, unasked. */
export interface Child {
  /** The next chunk of its output. It waits while nobody reads. */
  read(): Promise<Uint8Array | undefined>;
  /** Its standard error, up to about `MOST_LOG` characters. */
  log: Promise<string>;
  /** Its status, or the name of the signal that ended it. */
  exit: Promise<number | string>;
  /** Ends it, if it still runs, and closes its pipes. */
  kill(): Promise<void>;
}

/** A graph can make `dot` complain without end. */
const MOST_LOG = 2 ** 20;

const INSTALL = 'Install Graphviz ("apt install graphviz", "brew install ' +
  'graphviz", "winget install graphviz", or https://graphviz.org/download/), ' +
  "or give its path as dotCommand. SVG, PNG, PDF and the text formats need " +
  "no installation on the embedded engine";

/** Starts a program, never through a shell, with `input` as its input. */
export async function spawn(
  command: string,
  args: string[],
  input: string,
  cwd: string | undefined,
): Promise<Child> {
  const purpose = `Cannot run "${command} ${args.join(" ")}"`;
  if (!hasBuiltins()) {
    throw new RenderError(`${purpose}: a browser has no system engine`);
  }
  try {
    const program = cwd || isWindows() ? await findProgram(command) : command;
    if (!program) throw Object.assign(new Error(command), { code: "ENOENT" });
    const start = deno() ? spawnOnDeno : spawnOnNode;
    return await start(program, args, new TextEncoder().encode(input), cwd);
  } catch (cause) {
    const { name, message } = cause as Error;
    const reason = name === "NotFound" || codeOf(cause) === "ENOENT"
      ? `the program was not found. ${INSTALL}`
      : name === "NotCapable"
      ? `Deno needs --allow-run=${command}. ${message}`
      : message;
    throw new RenderError(`${purpose}: ${reason}`, { cause });
  }
}

function spawnOnDeno(
  program: string,
  args: string[],
  input: Uint8Array<ArrayBuffer>,
  cwd: string | undefined,
): Child {
  const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
  const child = new (deno()!.Command)(program, { args, cwd, ...pipes }).spawn();
  const stdin = child.stdin.getWriter();
  // A program that stops reading says why in its status and its errors.
  stdin.write(input).then(() => stdin.close()).catch(ignore);
  const stdout = child.stdout.getReader();
  const stderr = child.stderr.getReader();
  const exit = child.status.then(({ code, signal }) => signal ?? code);
  return {
    read: async () => (await stdout.read()).value,
    log: drain(() => stderr.read()),
    exit,
    async kill(): Promise<void> {
      try {
        child.kill("SIGKILL");
      } catch {
        // It has ended already.
      }
      stdin.abort().catch(ignore);
      await Promise.allSettled([stdout.cancel(), stderr.cancel(), exit]);
    },
  };
}

async function spawnOnNode(
  program: string,
  args: string[],
  input: Uint8Array,
  cwd: string | undefined,
): Promise<Child> {
  const child = builtin("child_process")
    .spawn(program, args, { cwd, windowsHide: true });
  const exit = new Promise<number | string>((resolve) =>
    child.once("exit", (code, signal) => resolve(signal ?? code!))
  );
  await new Promise((resolve, reject) =>
    child.once("spawn", resolve).on("error", reject)
  );
  child.stdin.on("error", ignore).end(input);
  const stdout = child.stdout[Symbol.asyncIterator]();
  const stderr = child.stderr[Symbol.asyncIterator]();
  return {
    read: async () => (await stdout.next()).value,
    log: drain(() => stderr.next()),
    exit,
    async kill(): Promise<void> {
      child.kill("SIGKILL");
      for (const pipe of child.stdio) pipe?.destroy();
      await exit;
    },
  };
}

async function drain(
  read: () => Promise<{ value?: Uint8Array }>,
): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  // `kill` closes the pipe under this loop.
  for (let chunk; (chunk = (await read().catch(ignore))?.value);) {
    if (text.length < MOST_LOG) text += decoder.decode(chunk, { stream: true });
  }
  return text;
}

function ignore(): undefined {}
