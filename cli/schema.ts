import { join } from "node:path";
import { type Format, toBytes } from "../adapter/mod.ts";
import {
  dotFormatForNeighborhood,
  dotFormatForScope,
  type NeighborhoodOptions,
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
import { Claims, formatOf, writeOutput } from "./outputs.ts";
import { checkEngine } from "./render/render_options.ts";
import { readScope } from "./schema/read_scope.ts";
import type { Terminal } from "./terminal.ts";

export const command: Command = {
  help:
    `Draw which type uses which in a JSON Schema, Swagger or OpenAPI document.

Usage: dotloom schema [OPTION…] FILE

The file is JSON or YAML, or "-" for standard input. References to other files
are followed; nothing is fetched. Without -o or -T, the result is printed as DOT.

Options:
      --focus TYPE      Draw only this type, what it uses and what uses it
      --depth N         How many steps to follow from the focus, or "all". Default: 1
      --root TYPE       Put this type on top; may be repeated
      --expand          Draw each type as a table of its fields
  -o, --output FILE     Write to a file, in the format of its extension
  -T, --format FORMAT   svg, png, or any other format of "dotloom render"
  -q, --quiet           Show no warnings

Examples:
  dotloom schema api.yaml -o api.svg
  dotloom schema api.yaml --focus Order --depth 2 --expand -o order.png
  dotloom schema config.schema.json | dotloom render -Kneato -o config.svg
`,
  options: {
    focus: { type: "string" },
    depth: { type: "string" },
    root: { type: "string" },
    expand: { type: "boolean" },
    output: { type: "string", short: "o" },
    format: { type: "string", short: "T" },
    quiet: { type: "boolean", short: "q" },
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  if (args.files.length > 1) {
    throw new UsageError(`Give one file, not ${args.files.length}`);
  }
  const focus = args.one("focus");
  const options = diagramOptions(args);
  const input = args.files[0] ?? listInputs([])[0];
  const file = nameOf(input);
  const path = args.one("output") ?? STANDARD;
  if (hasDotExtension(input)) {
    throw new UsageError(
      `${input} is DOT, not a schema: draw it with "dotloom render"`,
    );
  }
  if (namesFolder(path)) {
    throw new UsageError(
      `-o needs a file, such as ${join(path, "types.svg")}, not a folder`,
    );
  }
  const format = args.one("format")?.toLowerCase() ?? formatOf(path) ?? "dot";
  const claims = new Claims();
  claims.protect(input);

  await terminal.attempt(file, async () => {
    const scope = await readScope(input, claims, terminal);
    claims.claim({ path, format }, file);
    await checkEngine(format, {});
    const dot = focus === undefined
      ? dotFormatForScope(scope, options)
      : dotFormatForNeighborhood(scope, focus, options);
    const bytes = format === "dot" || format === "gv"
      ? new TextEncoder().encode(`${dot.trimEnd()}\n`)
      : await toBytes(dot, {
        format: format as Format,
        onWarning: (message) => terminal.warn(message, { file }),
      });
    await writeOutput(path, bytes, terminal);
    if (path !== STANDARD) terminal.remark(`Wrote ${path}`);
  });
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
  return {
    depth: depth === "all" ? Infinity : Number(depth),
    expandStructs: args.has("expand"),
    ranked: args.has("root"),
    rootNodes: args.all("root"),
  };
}
