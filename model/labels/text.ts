import { drawable } from "./drawable.ts";
import { dataText } from "./template.ts";

/**
 * The string that Graphviz draws as exactly `value`, in a plain label or in a
 * field of a record. Line breaks become centred lines.
 *
 * ```ts
 * import { text } from "@dotloom/graphviz";
 *
 * console.log(text("C:\\new")); // C:\\new
 * ```
 */
export function text(value: string | number): string {
  // The embedded Graphviz crashes on a label whose first line is empty.
  const data = drawable(dataText(value, "text")).replace(/^\n/, " \n");
  // A record trims and collapses spaces, even a leading `\ `, and drops tabs.
  // In 2.43 it also drops the space after a first word that is not ASCII. It
  // decodes entities only afterwards.
  return data.replace(
    /[\\{}|<>&\n\t]|^ | $|(?<= ) | (?<=^\P{ASCII}+ )/gu,
    (char) => {
      if (char === "&") return "&amp;";
      if (char === "\n") return "\\n";
      return char <= " " ? `&#${char.charCodeAt(0)};` : `\\${char}`;
    },
  );
}
