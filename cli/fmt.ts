import { Buffer } from "node:buffer";
import { decode } from "../ast/decode.ts";
import { visible } from "../ast/syntax_error.ts";
import type { Arguments, Command } from "./arguments.ts";
import { inFile } from "./errors.ts";
import { formatBytes } from "./format_bytes.ts";
import { listInputs, nameOf, readInput, STANDARD, statOf } from "./inputs.ts";
import { replaceFile } from "./replace_file.ts";
import { count, type Terminal } from "./terminal.ts";

export const command: Command = {
  help: `Tidy DOT files in place, without changing their meaning.

Usage: dotloom fmt [--check] [FILE…]

A folder stands for the .gv and .dot files in and under it. With "-" or no file,
standard input is tidied to standard output. Comments, the encoding and the line
ends stay. The files that change are listed.

Options:
  --check   Change nothing, and exit with 1 if a file would change

Examples:
  dotloom fmt plan.gv
  dotloom fmt --check docs
  dotloom fmt < rough.gv > tidy.gv
`,
  options: { check: { type: "boolean" } },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  const paths = listInputs(args.files);
  const checking = args.has("check");
  let changed = 0;
  for (const path of paths) {
    const file = nameOf(path);
    await terminal.attempt(file, async () => {
      const before = await readInput(path);
      const after = tidy(file, before);
      // A pipe with a name, as from `<(…)`, cannot be written back either.
      const isStream = path === STANDARD || !statOf(path)?.isFile();
      if (isStream && !checking) return terminal.print(after);
      if (Buffer.compare(before, after) === 0) return;
      changed++;
      if (checking) {
        terminal.failed = true;
        await terminal.print(`${visible(file)}\n`);
      } else {
        await replaceFile(path, after);
        terminal.tell(file);
      }
    });
  }
  if (paths.includes(STANDARD)) return;
  const verb = checking ? "would change" : "changed";
  terminal.remark(`${changed} of ${count(paths.length, "file")} ${verb}`);
}

function tidy(file: string, bytes: Uint8Array): Uint8Array {
  try {
    return formatBytes(bytes);
  } catch (error) {
    throw inFile(error, file, decode(bytes));
  }
}
