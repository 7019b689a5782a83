import { drawable } from "./drawable.ts";
import { dataText } from "./template.ts";

/**
 * The string that Graphviz draws as exactly `value`, in a plain label or in a
 * field of a record. Line breaks become centred lines.
 *
 * ```ts
 * import { digraph, text } from "@dotloom/graphviz";
 *
 * digraph((g) => g.node("home", { label: text("C:\\new\\R&D") }));
 * ```
 */
export function text(value: string | number): string {
  // A record trims and collapses spaces, even a leading `\ `, and drops tabs.
  // It decodes entities only afterwards.
  return drawable(dataText(value, "text")).replace(
    /[\\{}|<>&\n\t]|^ | $|(?<= ) /g,
    (char) => {
      if (char === "&") return "&amp;";
      if (char === "\n") return "\\n";
      return char <= " " ? `&#${char.charCodeAt(0)};` : `\\${char}`;
    },
  );
}
