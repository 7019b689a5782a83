import type { Arguments, Command } from "./arguments.ts";
import { UsageError } from "./errors.ts";
import { listInputs } from "./inputs.ts";
import { LIMIT_OPTIONS, LIMITS_HELP } from "./limits.ts";
import { isMermaid } from "./mermaid_output.ts";
import { READ_HELP, READ_OPTIONS } from "./read_flags.ts";
import { drawFiles } from "./render/draw_files.ts";
import { planJobs } from "./render/plan_jobs.ts";
import { readPrevious } from "./render/read_previous.ts";
import { checkEngine, renderOptions } from "./render/render_options.ts";
import type { Terminal } from "./terminal.ts";

export const command: Command = {
  help: `Draw DOT files as SVG, PNG or another of Graphviz's formats.

Usage: dotloom render [OPTION…] [FILE…]

One file is drawn to standard output, and several each beside its source: plan.gv
as plan.svg. A file's second graph becomes plan.2.svg. A folder stands for the
.gv and .dot files in and under it, and "-" or no file for standard input.
The dot fences of a Markdown file are drawn beside it: README.svg, README.2.svg
and so on, or as NAME.svg for a fence with name=NAME.

Options:
  -o, --output PATH       A file, a folder, or "-" for standard output
  -O, --beside            Write beside the source, even for one file
  -T, --format FORMAT     svg, png, pdf, html, mermaid, json, dot, ps…; jpg and more with
                          Graphviz installed. Default: the output's extension, or svg
  -K, --layout LAYOUT     dot, layered (fast), auto (whichever of them suits the graph),
                          neato, fdp, sfdp, circo, twopi, osage, patchwork, nop
  -G, --graph NAME=VALUE  Set a graph attribute
  -N, --node NAME=VALUE   Set a default for nodes
  -E, --edge NAME=VALUE   Set a default for edges
      --look LOOK         clean: rounded boxes and quiet colours; or classic
      --theme THEME       light, dark, or auto to follow the page
  -w, --watch             Draw again when a file or an image changes, or is new
      --steady            With --watch: keep each drawing close to the one before
      --previous FILE     Keep close to this SVG, which may be the output, or be missing
      --check             Write nothing; exit with 1 if a picture is missing or stale
      --timeout SECONDS   Give up on a graph after so long; also 500ms or 2m
      --max-memory BYTES  Give up on a graph that needs more. Default: 512M
      --images FOLDER     Where images are. Default: the file's own folder
      --fonts FILE        One more TrueType or OpenType font to measure and draw with
      --engine ENGINE     "embedded", or "system" for the installed Graphviz
      --fit               Make SVG as large as the page or element that shows it
      --trusted           Keep scripts, stylesheets and all links in SVG
  -q, --quiet             Show no warnings and no progress

${READ_HELP}
${LIMITS_HELP}

Examples:
  dotloom render plan.gv -o plan.png
  dotloom render -Tpng -Gdpi=192 -Nshape=box plan.gv > plan.png
  echo "graph { hub -- { a b c } }" | dotloom render -Ktwopi
  dotloom render docs -Tsvg -Tpng -o pictures/ --timeout 30
  dotloom render plan.gv --watch
  dotloom render plan.gv -o plan.svg --previous plan.svg
  dotloom render README.md --look clean -o pictures/ --check
`,
  options: {
    output: { type: "string", short: "o" },
    beside: { type: "boolean", short: "O" },
    format: { type: "string", short: "T" },
    layout: { type: "string", short: "K" },
    graph: { type: "string", short: "G" },
    node: { type: "string", short: "N" },
    edge: { type: "string", short: "E" },
    look: { type: "string" },
    theme: { type: "string" },
    watch: { type: "boolean", short: "w" },
    steady: { type: "boolean" },
    previous: { type: "string" },
    check: { type: "boolean" },
    timeout: { type: "string" },
    "max-memory": { type: "string" },
    images: { type: "string" },
    fonts: { type: "string" },
    engine: { type: "string" },
    fit: { type: "boolean" },
    trusted: { type: "boolean" },
    quiet: { type: "boolean", short: "q" },
    ...READ_OPTIONS,
    ...LIMIT_OPTIONS,
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  const options = renderOptions(args);
  const watching = args.has("watch");
  const inputs = () => listInputs(args.files, watching);
  const jobs = planJobs(inputs(), args);
  if (args.has("steady") && !watching) {
    throw new UsageError(
      "--steady needs --watch: for one run, give --previous",
    );
  }
  options.previous = readPrevious(args, jobs.length);
  for (const { format } of jobs[0]?.outputs ?? []) {
    if (!isMermaid(format)) await checkEngine(format, options);
  }
  const drawings = args.has("steady") ? new Map<string, string>() : undefined;
  const run = {
    jobs,
    options,
    terminal,
    drawings,
    checking: args.has("check"),
  };
  if (!watching) return drawFiles(run);
  const { watch } = await import("./render/watch.ts");
  await watch(
    run,
    (isWritten) => planJobs(inputs().filter((path) => !isWritten(path)), args),
  );
}
