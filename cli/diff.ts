import { visible } from "../ast/syntax_error.ts";
import type { RootGraph } from "../model/graph/root_graph.ts";
import { HtmlLabel } from "../model/labels/label.ts";
import { Network } from "../query/graph/network.ts";
import { type Diff, diff } from "../query/mod.ts";
import type { Arguments, Command } from "./arguments.ts";
import { type Place, UsageError } from "./errors.ts";
import { nameOf, STANDARD } from "./inputs.ts";
import { LIMIT_OPTIONS, LIMITS_HELP, limitsIn } from "./limits.ts";
import {
  destination,
  OUTPUT_HELP,
  OUTPUT_OPTIONS,
} from "./query/destination.ts";
import { diffLines } from "./query/diff_lines.ts";
import { FOLDER_OPTIONS, readFolders } from "./query/folders.ts";
import { readDepth } from "./query/read_depth.ts";
import { READ_HELP, READ_OPTIONS, readingIn } from "./read_flags.ts";
import { readGraph } from "./read_graph.ts";
import type { Terminal } from "./terminal.ts";

export const command: Command = {
  help:
    `Show what changed in a graph's meaning. Order and spelling are no change.

Usage: dotloom diff [OPTION…] OLD NEW

The two may be in different formats, and "-" is standard input.
The changes are printed a line each. With -o or -T, both versions are drawn in one
picture, in which + is added, − removed and ~ changed.

Options:
      --json              Print the changes as JSON
      --context N         Draw only what is within N edges of a change
      --by WHAT           Pair nodes by "id" or by "label". Default: by label where
                          ids are made up anew each time, as by CMake and Ninja
      --collapse N        Compare the folders, to depth N, or "all"
      --cluster N         Draw a box around each folder, to depth N, or "all"
        --separator TEXT  What parts an id into folders. Default: / or \\
${OUTPUT_HELP}
${READ_HELP}
${LIMITS_HELP}

Examples:
  dotloom diff old.gv new.gv
  dotloom diff old.json new.json --collapse 1
  dotloom diff old.csv new.csv --context 1 -o change.svg
  git show HEAD:plan.gv | dotloom diff - plan.gv --json

Exit status: 0 if the graphs are the same, 1 if they differ, 2 if they could not be
compared or drawn.
`,
  options: {
    json: { type: "boolean" },
    context: { type: "string" },
    by: { type: "string" },
    ...FOLDER_OPTIONS,
    ...OUTPUT_OPTIONS,
    ...READ_OPTIONS,
    ...LIMIT_OPTIONS,
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  terminal.failureStatus = 2;
  const { files } = args;
  if (files.length !== 2) {
    throw new UsageError(`Give two files, OLD and NEW, not ${files.length}`);
  }
  if (files.every((file) => file === STANDARD)) {
    throw new UsageError("Only one of the two can be standard input");
  }
  const context = readDepth(args, "context", 0);
  const by = args.one("by") ?? "auto";
  if (by !== "auto" && by !== "id" && by !== "label") {
    throw new UsageError(`--by must be id, label or auto, not "${by}"`);
  }
  const folders = readFolders(args);
  const draws = args.has("output") || args.has("format");
  const printsGraph = draws && (args.one("output") ?? STANDARD) === STANDARD;
  if (context !== undefined && !draws) {
    throw new UsageError(
      "--context is for a picture: ask for one with -o or -T",
    );
  }
  if (printsGraph && args.has("json")) {
    throw new UsageError("--json takes standard output: name a file with -o");
  }
  const write = await destination(args, files, terminal);
  const warn = (message: string, place: Place) => terminal.warn(message, place);
  const read = [];
  for (const file of files) {
    read.push(await readGraph(file, warn, limitsIn(args), readingIn(args)));
  }
  const [before, after] = read.map(({ graph }, at) => {
    const say = (message: string) => warn(message, { file: nameOf(files[at]) });
    return folders.cluster(folders.collapse(graph, say), say);
  });
  const { graph: newer, look } = read[1];
  const found = diff(before, after, { context, by });
  terminal.status = found.same ? 0 : 1;

  if (draws) {
    await terminal.attempt(
      nameOf(files[1]),
      () => write(found.graph, look),
    );
  }
  if (args.has("json")) await terminal.print(`${toJson(found)}\n`);
  else if (!printsGraph && !found.same) {
    const lines = diffLines(found, thingsIn(newer));
    await terminal.print(`${lines.map(visible).join("\n")}\n`);
  } else if (found.same) terminal.remark("No differences");
}

/** The edges among a program's files are imports. */
function thingsIn(graph: RootGraph): [nodes: string, edges: string] {
  const { ids } = Network.of(graph);
  const files = ids.filter((id) => /\.([cm]?[jt]sx?|vue|svelte|py)$/.test(id));
  return files.length > ids.length / 2
    ? ["files", "imports"]
    : ["nodes", "edges"];
}

/** What is unset is `null`, and an HTML-like label is `{ "html": markup }`. */
function toJson({ graph: _, ...changes }: Diff): string {
  return JSON.stringify(
    changes,
    (_, value) =>
      value instanceof HtmlLabel ? { html: value.markup } : value ?? null,
    2,
  );
}
