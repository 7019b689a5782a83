import { decode } from "../ast/decode.ts";
import { check, type CheckOptions } from "../model/check/mod.ts";
import type { Arguments, Command } from "./arguments.ts";
import { listInputs, nameOf, readInput } from "./inputs.ts";
import { LIMIT_OPTIONS, LIMITS_HELP, limitsIn } from "./limits.ts";
import { checkMarkdown, type Located } from "./markdown/check_markdown.ts";
import { isMarkdown } from "./markdown/read_markdown.ts";
import { count, type Terminal } from "./terminal.ts";

export const command: Command = {
  help: `Find what Graphviz would ignore or reject, without drawing.

Usage: dotloom check [OPTION…] [FILE…]

A folder stands for the .gv and .dot files in and under it, and "-" or no file
for standard input. Of a Markdown file that is named, the dot fences are checked.
Any finding but misspelt-node makes the exit status 1.

Options:
  --json             Print the findings as one JSON array
  --errors-only      Leave out the warnings
  --attribute NAME   Accept an attribute of your own; may be repeated

${LIMITS_HELP}

Examples:
  dotloom check plan.gv README.md
  dotloom check docs --attribute owner --json
`,
  options: {
    json: { type: "boolean" },
    "errors-only": { type: "boolean" },
    attribute: { type: "string" },
    ...LIMIT_OPTIONS,
  },
  run,
};

async function run(args: Arguments, terminal: Terminal): Promise<void> {
  const options = { ...limitsIn(args), attributes: args.all("attribute") };
  const paths = listInputs(args.files);
  const records: object[] = [];
  let total = 0;
  for (const path of paths) {
    const file = nameOf(path);
    await terminal.attempt(file, async () => {
      const bytes = await readInput(path, options);
      const all = isMarkdown(path)
        ? await checkMarkdown(file, bytes, options)
        : checkDot(file, bytes, options);
      const findings = all
        .filter((it) => it.severity === "error" || !args.has("errors-only"));
      total += findings.length;
      // That rule guesses, and the file may well be right.
      terminal.failed ||= findings.some(({ rule }) => rule !== "misspelt-node");
      for (const finding of findings) {
        if (args.has("json")) records.push(recordOf(finding));
        else await terminal.printDiagnostic(finding);
      }
    });
  }
  if (args.has("json")) {
    await terminal.print(`${JSON.stringify(records, null, 2)}\n`);
  } else if (total > 0 || !terminal.failed) {
    const files = count(paths.length, "file");
    terminal.remark(`${count(total, "finding")} in ${files}`);
  }
}

function checkDot(
  file: string,
  bytes: Uint8Array,
  options: CheckOptions,
): Located[] {
  const text = decode(bytes);
  return check(bytes, options).map(({ location, ...finding }) => (
    {
      ...finding,
      place: { file, text, ...location!.start },
      end: location!.end,
    }
  ));
}

function recordOf({ place, end, ...finding }: Located): object {
  const { file, line, column } = place;
  const [endLine, endColumn] = [end.line, end.column];
  return { file, line, column, endLine, endColumn, ...finding };
}
