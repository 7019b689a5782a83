import { join } from "node:path";
import {
  neighborhoodGraph,
  type NeighborhoodOptions,
  scopeGraph,
} from "../schema/mod.ts";
import type { Arguments, Command } from "./arguments.ts";
import { UsageError } from "./errors.ts";
import {
  hasDotExtension,
  listInputs,
  nameOf,
  namesFolder,
  STANDARD,
} from "./inputs.ts";
import { readLimit } from "./limits.ts";
import { formatOf } from "./outputs.ts";
import { destination, OUTPUT_OPTIONS } from "./query/destination.ts";
import type { Run } from "./render/draw_files.ts";
import { planJobs } from "./render/plan_jobs.ts";
import { readScope } from "./schema/read_scope.ts";
import type { Terminal } from "./terminal.ts";

export const command: Command = {
  help:
    `Draw which type uses which in a JSON Schema, OpenAPI or AsyncAPI document.

Usage: dotloom schema [OPTION…] FILE

The file is JSON or YAML, or "-" for standard input. References to other files
are followed; nothing is fetched. Without -o or -T, the result is printed as DOT.

Options:
      --focus TYPE      Draw only this type, what it uses and what uses it
      --depth N         How many steps to follow from the focus, or "all". Default: 1
      --root TYPE       Put this type on top; may be repeated
      --expand          Draw each type as a table of its fields
      --short-names     Show only as much of a name's ending as tells it apart
      --exclude TYPE    Leave out this type, or all that fit a pattern with *; may
                        be repeated
      --max-users N     Leave out each type that more than N others use
      --inline-aliases  Spell a type of one line where it is used
  -o, --output FILE     Write to a file, in the format of its extension
  -T, --format FORMAT   svg, png, html, or any other format of "dotloom render"
  -K, --layout LAYOUT   Default: dot, or auto for html
      --theme THEME     light, dark, or auto to follow the page
  -w, --watch           Draw again when the file, or one that it refers to, changes.
                        Without -o, the picture goes beside the file
      --max-input-size BYTES
                        The largest file to read, also as 64K or 10M. Default: 512M
  -q, --quiet           Show no warnings

A TYPE is a name, or an ending that only one type has. A picture also takes --graph,
--node, --edge, --look, --timeout, --images, --fonts, --engine, --max-memory, --fit
and --trusted, as in "dotloom render".

Examples:
  dotloom schema api.yaml -o api.svg
  dotloom schema api.yaml --focus Order --depth 2 --expand -o order.png
  dotloom schema swagger.json --short-names --max-users 20 -o api.html --watch
  dotloom schema config.schema.json -Kneato --theme dark -o config.svg
`,
  options: {
    focus: { type: "string" },
    depth: { type: "string" },
    root: { type: "string" },
    expand: { type: "boolean" },
    "short-names": { type: "boolean" },
    exclude: { type: "string" },
    "max-users": { type: "string" },
    "inline-aliases": { type: "boolean" },
    "max-input-size": { type: "string" },
    watch: { type: "boolean", short: "w" },
    ...OUTPUT_OPTIONS,
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  if (args.files.length > 1) {
    throw new UsageError(`Give one file, not ${args.files.length}`);
  }
  const focus = args.one("focus");
  const options = diagramOptions(args);
  // No runtime holds a longer string.
  const maxInputSize = readLimit(args, "max-input-size", "KMG") ?? 2 ** 29;
  const input = args.files[0] ?? listInputs([])[0];
  const file = nameOf(input);
  const output = args.one("output") ?? STANDARD;
  if (hasDotExtension(input)) {
    throw new UsageError(
      `${input} is DOT, not a schema: draw it with "dotloom render"`,
    );
  }
  if (namesFolder(output)) {
    throw new UsageError(
      `-o needs a file, such as ${join(output, "types.svg")}, not a folder`,
    );
  }
  const watching = args.has("watch");
  const jobs = watching ? planJobs([input], args) : [];
  const path = jobs[0]?.outputs[0].path ?? output;
  const format = args.one("format")?.toLowerCase() ?? formatOf(path);
  const defaultLayout = format === "html" ? undefined : "dot";
  // A mistake in the flags shows before a large document is read.
  await destination(args, [input], terminal, { path });

  function draw(
    { options: { signal }, onImage, onWritten }: Run,
  ): Promise<void> {
    return terminal.attempt(file, async () => {
      const read: string[] = [];
      const onFile = (path: string): void => {
        read.push(path);
        onImage?.(jobs[0], path);
      };
      const scope = await readScope(input, onFile, terminal, { maxInputSize });
      const settings = { path, defaultLayout, signal, onWritten } as const;
      const write = await destination(
        args,
        [...read, input],
        terminal,
        settings,
      );
      const graph = focus === undefined
        ? scopeGraph(scope, options)
        : neighborhoodGraph(scope, focus, options);
      // What overtook a drawing is drawn next.
      await write(graph).catch((error) => {
        if (!signal?.aborted) throw error;
      });
    });
  }

  const run = { jobs, options: {}, terminal };
  if (!watching) return draw(run);
  const { watch } = await import("./render/watch.ts");
  await watch(run, () => jobs, draw);
}

function diagramOptions(args: Arguments): NeighborhoodOptions {
  const depth = args.one("depth") ?? "1";
  if (!/^(\d+|all|Infinity)$/.test(depth)) {
    throw new UsageError(
      `--depth needs a whole number from 0, or "all", not "${depth}"`,
    );
  }
  if (args.has("depth") && !args.has("focus")) {
    throw new UsageError("--depth needs --focus, to count from");
  }
  const maxUsers = args.one("max-users");
  if (maxUsers !== undefined && !/^\d+$/.test(maxUsers)) {
    throw new UsageError(`--max-users needs a whole number, not "${maxUsers}"`);
  }
  return {
    depth: depth === "all" ? Infinity : Number(depth),
    expandStructs: args.has("expand"),
    ranked: args.has("root"),
    rootNodes: args.all("root"),
    shortNames: args.has("short-names"),
    exclude: args.all("exclude"),
    maxUsers: Number(maxUsers ?? Infinity),
    inlineAliases: args.has("inline-aliases"),
  };
}
