// Where the graph that a command makes goes: as DOT, or as a picture.
import { dirname, join, resolve } from "node:path";
import type { Format, Layout, Look } from "../../adapter/mod.ts";
import type { RootGraph } from "../../model/graph/root_graph.ts";
import type { Arguments, Options } from "../arguments.ts";
import { UsageError } from "../errors.ts";
import { nameOf, namesFolder, STANDARD } from "../inputs.ts";
import { isMermaid, mermaidBytes } from "../mermaid_output.ts";
import { Claims, formatOf, writeOutput } from "../outputs.ts";
import type { Terminal } from "../terminal.ts";

export const OUTPUT_OPTIONS: Options = {
  output: { type: "string", short: "o" },
  format: { type: "string", short: "T" },
  layout: { type: "string", short: "K" },
  graph: { type: "string", short: "G" },
  node: { type: "string", short: "N" },
  edge: { type: "string", short: "E" },
  theme: { type: "string" },
  look: { type: "string" },
  timeout: { type: "string" },
  "max-memory": { type: "string" },
  images: { type: "string" },
  fonts: { type: "string" },
  engine: { type: "string" },
  fit: { type: "boolean" },
  trusted: { type: "boolean" },
  quiet: { type: "boolean", short: "q" },
};

/** Their part of a help page. */
export const OUTPUT_HELP =
  `  -o, --output FILE       Write to a file, in the format of its extension
  -T, --format FORMAT     svg, png, html, mermaid, or another of "dotloom render"
  -K, --layout LAYOUT     Default: the graph's own, or auto
  -q, --quiet             Show no warnings

A picture also takes -G, -N, -E, --look, --theme, --timeout, --images, --fonts,
--engine, --max-memory, --fit and --trusted, as in "dotloom render".
`;

/** What a command may decide in place of the flags and the defaults. */
export interface Settings {
  path?: string;
  defaultLayout?: Layout;
  signal?: AbortSignal;
  /** Takes the place of the usual remark. */
  onWritten?(path: string): void;
}

/**
 * Checks the flags, before any input is read, and gives what writes a graph. Its
 * `look` is for a picture, unless the flags or the graph choose one.
 */
export async function destination(
  args: Arguments,
  inputs: string[],
  terminal: Terminal,
  settings: Settings = {},
): Promise<(graph: RootGraph, look?: Look) => Promise<void>> {
  const {
    path = args.one("output") ?? STANDARD,
    defaultLayout = "auto",
    signal,
    onWritten = (path) => terminal.remark(`Wrote ${path}`),
  } = settings;
  if (namesFolder(path)) {
    throw new UsageError(
      `-o needs a file, such as ${join(path, "graph.svg")}, not a folder`,
    );
  }
  const format = args.one("format")?.toLowerCase() ?? formatOf(path) ?? "dot";
  const input = inputs.at(-1)!;
  const file = nameOf(input);
  const claims = new Claims();
  for (const input of inputs) claims.protect(input);
  claims.claim({ path, format }, file);
  const write = async (bytes: Uint8Array): Promise<void> => {
    await writeOutput(path, bytes, terminal);
    if (path !== STANDARD) onWritten(path);
  };
  if (format === "dot" || format === "gv" || isMermaid(format)) {
    const stray = Object.keys(OUTPUT_OPTIONS)
      .find((flag) => args.has(flag) && !/^(output|format|quiet)$/.test(flag));
    if (stray) {
      throw new UsageError(
        `--${stray} is for a picture: ask for one with -o or -T`,
      );
    }
    if (isMermaid(format)) {
      const warn = (message: string) => terminal.warn(message, { file });
      return async (graph) => write(await mermaidBytes(graph, warn));
    }
    return (graph) =>
      write(new TextEncoder().encode(`${graph.toDot().trimEnd()}\n`));
  }

  // DOT in a pipe is quick to write, and so these load only for a picture.
  const { toBytes } = await import("../../adapter/mod.ts");
  const { imagesOf } = await import("../render/read_graphs.ts");
  const { checkEngine, renderOptions } = await import(
    "../render/render_options.ts"
  );
  const options = renderOptions(args);
  await checkEngine(format, options);
  return async (graph, look) => {
    const dot = graph.toDot();
    const images = resolve(String(options.images ?? dirname(input)));
    claims.claim({ path, format }, file, await imagesOf(dot, images, options));
    const namesLayout = graph.get("layout") ||
      options.attributes?.graph?.layout;
    const namesLook = graph.get("look") || options.attributes?.graph?.look;
    await write(
      await toBytes(dot, {
        ...options,
        images,
        signal,
        format: format as Format,
        layout: options.layout ?? (namesLayout ? undefined : defaultLayout),
        look: options.look ?? (namesLook ? undefined : look),
        onWarning: (message) => terminal.warn(message, { file }),
      }),
    );
  };
}
