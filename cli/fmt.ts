import { Buffer } from "node:buffer";
import { decode } from "../ast/decode.ts";
import type { FormatOptions } from "../ast/format.ts";
import { visible } from "../ast/syntax_error.ts";
import type { Arguments, Command } from "./arguments.ts";
import { inFile, UsageError } from "./errors.ts";
import { formatBytes } from "./format_bytes.ts";
import { listInputs, nameOf, readInput, STANDARD, statOf } from "./inputs.ts";
import { LIMIT_OPTIONS, LIMITS_HELP, limitsIn } from "./limits.ts";
import { formatMarkdown } from "./markdown/format_markdown.ts";
import { isMarkdown } from "./markdown/read_markdown.ts";
import { replaceFile } from "./replace_file.ts";
import { count, type Terminal } from "./terminal.ts";

export const command: Command = {
  help: `Tidy DOT files in place, without changing their meaning.

Usage: dotloom fmt [OPTION…] [FILE…]

A folder stands for the .gv and .dot files in and under it. With "-" or no file,
standard input is tidied to standard output. Comments, the encoding and the line
ends stay. Of a Markdown file that is named, only the dot fences are tidied.
The files that change are listed.

Options:
  --check          Change nothing, and exit with 1 if a file would change
  --indent N       How many spaces make a level, or "tab". Default: 2
  --line-width N   Where lists and chains are broken. Default: 80

${LIMITS_HELP}

Examples:
  dotloom fmt plan.gv
  dotloom fmt --check docs
  dotloom fmt < rough.gv > tidy.gv
`,
  options: {
    check: { type: "boolean" },
    indent: { type: "string" },
    "line-width": { type: "string" },
    ...LIMIT_OPTIONS,
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  // The file is parsed before and after, to prove that it means the same.
  const budget = { ...limitsIn(args), elementsPerMegabyte: 1000 };
  const options = { ...formatOptions(args), ...budget };
  const paths = listInputs(args.files);
  const checking = args.has("check");
  let changed = 0;
  for (const path of paths) {
    const file = nameOf(path);
    await terminal.attempt(file, async () => {
      const before = await readInput(path, options);
      const after = isMarkdown(path)
        ? await formatMarkdown(file, before, options)
        : formatFile(file, before, options);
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

function formatOptions(args: Arguments): FormatOptions {
  const indent = args.one("indent") ?? "2";
  const width = args.one("line-width") ?? "80";
  if (!/^(\d\d?|tab)$/.test(indent)) {
    throw new UsageError(
      `--indent needs a whole number up to 99, or "tab", not "${indent}"`,
    );
  }
  if (!/^[1-9]\d*$/.test(width)) {
    throw new UsageError(
      `--line-width needs a whole number from 1, not "${width}"`,
    );
  }
  const lineWidth = Number(width);
  return indent === "tab"
    ? { lineWidth, indentStyle: "tab" }
    : { lineWidth, indentSize: Number(indent) };
}

function formatFile(
  file: string,
  bytes: Uint8Array,
  options: FormatOptions,
): Uint8Array {
  try {
    return formatBytes(bytes, options);
  } catch (error) {
    throw inFile(error, file, decode(bytes));
  }
}
