import { settingsOf } from "../../markdown/fence.ts";
import {
  check,
  type CheckOptions,
  type Finding,
} from "../../model/check/mod.ts";
import type { Place } from "../errors.ts";
import { readMarkdown } from "./read_markdown.ts";

/** A finding of the command, with where it starts and ends. */
export interface Located extends Pick<Finding, "severity" | "message"> {
  rule: Finding["rule"] | "fence-setting";
  place: Place;
  end: Pick<Place, "line" | "column">;
}

/** Checks each fence of DOT in a Markdown file, and its info string. */
export async function checkMarkdown(
  file: string,
  bytes: Uint8Array,
  options: CheckOptions,
): Promise<Located[]> {
  const { fences, locate } = await readMarkdown(file, bytes);
  return fences.flatMap((fence) => {
    const found: Located[] = [];
    settingsOf(fence.info, (note) => {
      const { message, place } = locate(note, fence);
      const end = { line: place.line, column: place.text.length + 1 };
      found.push({
        severity: "warning",
        rule: "fence-setting",
        message,
        place,
        end,
      });
    });
    for (const { location, ...finding } of check(fence.text, options)) {
      const [start, end] = [location!.start, location!.end]
        .map(({ line, column }) => locate({ ...finding, line, column }, fence));
      found.push({ ...finding, ...start, end: end.place });
    }
    return found;
  });
}
