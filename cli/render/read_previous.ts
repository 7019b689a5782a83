import { readFileSync } from "node:fs";
import type { RenderOptions } from "../../adapter/mod.ts";
import { checkedPrevious } from "../../adapter/check_previous.ts";
import type { Arguments } from "../arguments.ts";
import { FileError, inFile, messageOf, UsageError } from "../errors.ts";

/** With nothing to stay close to, the layout is still the one that can. */
const NOTHING = { nodes: [] };

/** The option `previous` for `--previous` and `--steady`, for so many inputs. */
export function readPrevious(
  args: Arguments,
  inputs: number,
): RenderOptions["previous"] {
  const file = args.one("previous"), layout = args.one("layout") ?? "auto";
  if (file === undefined && !args.has("steady")) return undefined;
  if (layout !== "auto" && layout !== "layered") {
    const flag = file === undefined ? "--steady" : "--previous";
    throw new UsageError(`${flag} needs -K layered or auto, not ${layout}`);
  }
  if (file === undefined) return NOTHING;
  if (inputs > 1) {
    throw new UsageError(
      "--previous is the drawing of one file: name only that",
    );
  }
  let text: string;
  try {
    text = readFileSync(file, "utf8").trim();
  } catch (error) {
    if ((error as { code?: string }).code === "ENOENT") return NOTHING;
    throw inFile(error, file);
  }
  try {
    return checkedPrevious(text.startsWith("{") ? JSON.parse(text) : text);
  } catch (error) {
    const reason = error instanceof SyntaxError
      ? `previous is no drawing: ${messageOf(error)}`
      : messageOf(error);
    throw new FileError(`--${reason}`, { file });
  }
}
