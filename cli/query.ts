import { visible } from "../ast/syntax_error.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { shortestCycle, showCycle } from "../query/graph/find_cycle.ts";
import { Network } from "../query/graph/network.ts";
import { cycles } from "../query/mod.ts";
import type { Arguments, Command } from "./arguments.ts";
import { FileError, UsageError } from "./errors.ts";
import { listInputs, nameOf, STANDARD } from "./inputs.ts";
import { LIMIT_OPTIONS, LIMITS_HELP, limitsIn } from "./limits.ts";
import {
  destination,
  OUTPUT_HELP,
  OUTPUT_OPTIONS,
} from "./query/destination.ts";
import { QUERY_HELP, QUERY_OPTIONS, readQuery } from "./query/flags.ts";
import { namesIn } from "./query/names_in.ts";
import { statsLines, statsOf } from "./query/stats.ts";
import { READ_HELP, READ_OPTIONS, readingIn } from "./read_flags.ts";
import { readGraph } from "./read_graph.ts";
import type { Terminal } from "./terminal.ts";

export const command: Command = {
  help: `Cut a graph down to the part that answers a question.

Usage: dotloom query [OPTION…] [FILE]

"-" or no file is standard input. Without -o or -T, the result is printed as DOT.

${QUERY_HELP}
Output:
      --stats             Print the result's counts and hubs in place of its DOT
      --json              Print those as JSON
${OUTPUT_HELP}
${READ_HELP}
${LIMITS_HELP}

Examples:
  dotloom query imports.gv --overview -o overview.svg
  dotloom query imports.gv --focus app.ts --direction out --reduce -o app.svg
  dotloom query packages.csv --between gnome libc6 -o why.png
  dotloom query imports.gv --exclude "*.test.ts" --collapse 2 -o folders.svg
  madge --json src | dotloom query --cycles -o cycles.svg

Exit status: 1 if --cycles finds any, which it names on standard error. Otherwise 0
for success, 1 for bad input, 2 for bad usage.
`,
  options: {
    ...QUERY_OPTIONS,
    ...OUTPUT_OPTIONS,
    ...READ_OPTIONS,
    ...LIMIT_OPTIONS,
    stats: { type: "boolean" },
    json: { type: "boolean" },
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  if (args.files.length > 1) {
    throw new UsageError(
      `Give one file, not ${args.files.length}; a glob needs quotes around it`,
    );
  }
  const query = readQuery(args);
  const limits = limitsIn(args);
  const reading = readingIn(args);
  const input = args.files[0] ?? listInputs([])[0];
  const file = nameOf(input);
  const hasFile = (args.one("output") ?? STANDARD) !== STANDARD;
  const showsStats = args.has("stats");
  if (args.has("json") && !showsStats) {
    throw new UsageError("--json needs --stats; -T json gives the layout");
  }
  if (showsStats && !hasFile && args.has("format")) {
    throw new UsageError("--stats takes standard output: name a file with -o");
  }
  const write = await destination(args, [input], terminal);

  await terminal.attempt(file, async () => {
    const read = await readGraph(
      input,
      (message, place) => terminal.warn(message, place),
      limits,
      reading,
    );
    const graph = query(
      read.graph,
      (message) => terminal.warn(message, { file }),
      (knots) => {
        for (const message of cyclesInWords(knots)) {
          terminal.fail(new FileError(message, { file }));
        }
      },
    );
    if (hasFile || !showsStats) await write(graph, read.look);
    if (!showsStats) return;
    const stats = statsOf(graph);
    const text = args.has("json")
      ? JSON.stringify(stats, null, 2)
      : statsLines(stats).map(visible).join("\n");
    await terminal.print(`${text}\n`);
  });
}

/** One cycle of each group. */
function cyclesInWords(graph: RootGraph): string[] {
  const names = namesIn(graph);
  return cycles(graph).map((group) => {
    const cycle = shortestCycle(Network.of(graph), group)
      .map((id) => names.get(id)!);
    const lead = cycle.length < group.length
      ? `Cycles join ${group.length} nodes, such as`
      : "A cycle:";
    return `${lead} ${showCycle(cycle, graph.directed)}`;
  });
}
