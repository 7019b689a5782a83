import { excerptAt, visible } from "../ast/syntax_error.ts";
import type { Place } from "./errors.ts";

/** Something to tell the user about a file. */
export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  place?: Place;
  rule?: string;
}

const STYLES = { bold: 1, dim: 2, error: 31, warning: 33 };

/** Writes `file:line:column: severity: message`, and the line with a caret. */
export function formatDiagnostic(
  { severity, message, place, rule }: Diagnostic,
  colored: boolean,
): string {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    colored ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  const { file = "dotloom", line, column, text, offset } = place ?? {};
  const where = [visible(file), line, column].filter((part) => part).join(":");
  const what = inCommandTerms(message).split("\n").map(visible).join("\n  ");
  const tag = rule ? ` ${paint("dim", `[${rule}]`)}` : "";
  const heading = `${paint("bold", where)}: ${paint(severity, severity)}: `;
  const lines = [heading + what + tag];
  const [before, after] = excerptAt(text ?? "", offset ?? 0);
  if (before + after !== "") {
    const gutter = " ".repeat(String(line).length);
    lines.push(
      paint("dim", `  ${line} | `) + visible(before + after),
      paint("dim", `  ${gutter} | `) + blank(before) + paint(severity, "^"),
    );
  }
  return `${lines.join("\n")}\n`;
}

/** The library's advice names its options, which the command spells otherwise. */
function inCommandTerms(message: string): string {
  return message
    .replace(/\bengine: "(\w+)"/g, "--engine $1")
    .replace(/the "fonts" option|the option "fonts"/, "--fonts")
    .replace(/the "maxMemory" option|the option "maxMemory"/, "--max-memory")
    .replace(/\btrusted: true/g, "--trusted")
    .replace(", or give its path as dotCommand", "")
    .replace(
      /(?<=raise )the (max\w+) option(?= to read it)/,
      (_, name) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
    );
}

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]/gu;

/** White space as wide as `text` is on a terminal. */
function blank(text: string): string {
  return text.replace(/\p{Mn}/gu, "").replace(WIDE, "  ")
    .replace(/[^\t]/gu, " ");
}
