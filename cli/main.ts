import { didYouMean } from "../common/did_you_mean.ts";
import { type Command, parseArguments } from "./arguments.ts";
import { ClosedPipe, UsageError } from "./errors.ts";
import { Terminal } from "./terminal.ts";
import { VERSION } from "./version.ts";

/** A command loads only what it needs, so that `fmt` starts quickly. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  render: () => import("./render.ts"),
  query: () => import("./query.ts"),
  view: () => import("./view.ts"),
  diff: () => import("./diff.ts"),
  fmt: () => import("./fmt.ts"),
  check: () => import("./check.ts"),
  lsp: () => import("./lsp.ts"),
  schema: () => import("./schema.ts"),
};

const HELP = `Draw, tidy and check Graphviz files, with no Graphviz installed.

Usage: dotloom COMMAND [OPTION…] FILE…

Commands:
  render   Draw DOT as SVG, PNG or another format
  query    Cut a graph down to the part that answers a question
  view     Explore a graph in the browser, as you edit it
  diff     Show what changed between two graphs
  fmt      Tidy DOT without changing its meaning
  check    Find what Graphviz would ignore or reject
  lsp      Serve an editor: findings, completion, rename and more
  schema   Draw the types of a JSON Schema or OpenAPI document

Options:
  -h, --help      Show this page, or a command's
  -V, --version   Show the version

Examples:
  dotloom render plan.gv -o plan.png
  dotloom query imports.gv --focus app.ts --reduce -o app.svg
  dotloom fmt --check docs
  dotloom check plan.gv
  dotloom schema api.yaml --focus Order --expand -o order.svg

Exit status: 0 for success, 1 for bad input, 2 for bad usage.
`;

/**
 * Runs the command on the process's standard streams, and resolves with its
 * exit status: 0 for success, 1 for bad input and 2 for bad usage.
 *
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { main } from "@dotloom/graphviz/cli";
 *
 * writeFileSync("farm.gv", "digraph { sow -> reap }");
 * console.log(await main(["render", "farm.gv", "-o", "farm.svg"])); // 0
 * ```
 */
export async function main(args: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  try {
    await dispatch(args, terminal);
  } catch (error) {
    if (!(error instanceof ClosedPipe)) terminal.fail(error);
    if (error instanceof UsageError) {
      const topic = Object.hasOwn(COMMANDS, args[0]) ? `${args[0]} ` : "";
      terminal.tell(`See "dotloom ${topic}--help".`);
      return 2;
    }
  } finally {
    terminal.progress("");
  }
  return terminal.failed ? terminal.failureStatus : terminal.status;
}

async function dispatch(
  [name, ...rest]: readonly string[],
  terminal: Terminal,
): Promise<void> {
  if (name === "help" && rest[0]) {
    return dispatch([rest[0], "--help"], terminal);
  }
  if (/^(help|--help|-h|-\?)$/.test(name)) return terminal.print(HELP);
  if (/^(--version|-V|-v)$/.test(name)) return printVersion(terminal);
  if (!Object.hasOwn(COMMANDS, name)) throw unknownCommand(name);
  const { command } = await COMMANDS[name]();
  const args = parseArguments(rest, command.options);
  if (args.has("help")) return terminal.print(command.help);
  if (args.has("version")) return printVersion(terminal);
  terminal.quiet = args.has("quiet");
  await command.run(args, terminal);
}

function printVersion(terminal: Terminal): Promise<void> {
  return terminal.print(`dotloom ${VERSION}\n`);
}

function unknownCommand(name: string | undefined): UsageError {
  const names = Object.keys(COMMANDS);
  const choice = `: give one of ${names.join(", ")}`;
  if (name === undefined) return new UsageError(`No command${choice}`);
  const hint = /^-[TKGNEoO]|\.(gv|dot)$/.test(name)
    ? '; to draw, start with "dotloom render"'
    : didYouMean(name, names) || choice;
  return new UsageError(`Unknown command ${JSON.stringify(name)}${hint}`);
}
