// The YAML above a flowchart, of which only the title is of use. The `yaml` package
// would make Deno ask for the environment.
import type { Input } from "../input/input.ts";
import { FRONT_MATTER } from "./diagram_kind.ts";

export function readFrontMatter(
  input: Input,
): { length: number; title: string } {
  const [all = "", yaml = ""] = FRONT_MATTER.exec(input.text) ?? [];
  const [indent] = /^[ \t]{0,40}/.exec(yaml)!;
  const entry = (name: string) =>
    new RegExp(`^${indent}${name}:(.*(?:\n${indent}[ \t].*)*)`, "m").exec(all);
  const config = entry("config");
  if (config) input.warn("Mermaid's settings are left out", config.index);
  const title = entry("title")?.[1].trim().replace(/^[|>][-+]?\n\s*/, "")
    .replace(/\n\s*/g, " ");
  return { length: all.length, title: unquoted(title ?? "") };
}

function unquoted(scalar: string): string {
  if (/^'.*'$/.test(scalar)) return scalar.slice(1, -1).replaceAll("''", "'");
  if (!/^".*"$/.test(scalar)) return scalar.replace(/ #.*/, "");
  try {
    return JSON.parse(scalar);
  } catch {
    return scalar.slice(1, -1);
  }
}
