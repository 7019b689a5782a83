import { accessSync, constants } from "node:fs";
import { resolve } from "node:path";
import type { Arguments, Command } from "./arguments.ts";
import { type FileError, inFile, UsageError } from "./errors.ts";
import { isFolder, listInputs, nameOf, STANDARD } from "./inputs.ts";
import { LIMIT_OPTIONS, LIMITS_HELP } from "./limits.ts";
import { OUTPUT_OPTIONS } from "./query/destination.ts";
import { QUERY_HELP, QUERY_OPTIONS } from "./query/flags.ts";
import { READ_HELP, READ_OPTIONS } from "./read_flags.ts";
import type { Terminal } from "./terminal.ts";
import { pageDrawer } from "./view/draw_page.ts";
import { openBrowser } from "./view/open_browser.ts";
import { redrawOnChange } from "./view/redraw.ts";
import { PageServer } from "./view/server.ts";

const { output: _output, format: _format, fit: _fit, ...PICTURE_OPTIONS } =
  OUTPUT_OPTIONS;

export const command: Command = {
  help: `Explore a graph in the browser, and see it change with each save.

Usage: dotloom view [OPTION…] [FILE]

"-" or no file is standard input. The page is served to this machine only, until
Ctrl-C.

Options:
      --port PORT         Default: the same for a file each time, if it is free
      --no-open           Only print the address. $BROWSER picks another browser
      --start VIEW        overview or whole. Default: overview, above 100 nodes
      --steady            Keep each drawing close to the one before, and glide to it
      --look LOOK         classic or clean. Default: as in "dotloom render"
      --theme THEME       light, dark or auto. Default: auto
  -K, --layout LAYOUT     Default: the graph's own, or auto
      --attribute NAME    Do not warn of this attribute; may be repeated
  -q, --quiet             Show no warnings

It also takes -G, -N, -E, --timeout, --images, --fonts, --engine, --max-memory and
--trusted, as in "dotloom render".

${QUERY_HELP}
${READ_HELP}
${LIMITS_HELP}
Examples:
  dotloom view plan.gv
  dotloom view imports.gv --exclude "*.test.ts" --cluster 2
  madge --json src | dotloom view --focus app.ts
`,
  options: {
    ...QUERY_OPTIONS,
    ...PICTURE_OPTIONS,
    ...READ_OPTIONS,
    ...LIMIT_OPTIONS,
    port: { type: "string" },
    start: { type: "string" },
    steady: { type: "boolean" },
    attribute: { type: "string" },
    "no-open": { type: "boolean" },
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  if (args.files.length > 1) {
    throw new UsageError(`Give one file, not ${args.files.length}`);
  }
  const input = args.files[0] ?? listInputs([])[0];
  if (isFolder(input)) {
    throw new UsageError(`Give one file: ${input} is a folder`);
  }
  const file = nameOf(input);
  const port = readPort(args.one("port"));
  const draw = await pageDrawer(input, args, terminal);
  const server = new PageServer(args.one("start"), args.has("steady"));
  try {
    // No save can mend standard input, or a name that is mistyped.
    if (input === STANDARD) server.show(await draw());
    else accessSync(input, constants.R_OK);
  } catch (error) {
    throw inFile(error, file);
  }
  const address = await server.listen(port, resolve(input));
  try {
    await terminal.print(`${address}\n`);
    terminal.tell(`Showing ${file}. Ctrl-C ends it.`);
    if (!args.has("no-open")) {
      openBrowser(
        address,
        () => terminal.tell("No browser opened: go to that address."),
      );
    }
    if (input === STANDARD) return await server.closed;
    await redrawOnChange(input, async (signal, onImage) => {
      server.begin();
      try {
        server.show(await draw(signal, onImage));
      } catch (thrown) {
        if (signal.aborted) return;
        const error = inFile(thrown, file);
        terminal.fail(error);
        server.fail(error as FileError);
      }
    });
  } finally {
    server.close();
  }
}

function readPort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new UsageError(`--port needs a number up to 65535, not "${text}"`);
}
