import { drawable } from "./drawable.ts";
import { RecordLabel } from "./label.ts";
import {
  assertTemplate,
  cook,
  dataText,
  flatten,
  isEscaped,
  type LabelContent,
} from "./template.ts";
import { text } from "./text.ts";

/**
 * Makes a label for the shapes `record` and `Mrecord`. The template is
 * Graphviz's record notation; what is interpolated is drawn as given, or
 * between `<` and `>` names a port. Records nest, and the items of a list
 * become fields.
 *
 * ```ts
 * import { record } from "@dotloom/graphviz";
 *
 * const fields = ["id", "tags"].map((name) => record`<${name}> ${name}`);
 * console.log(String(record`{${"Page<T>"}|${fields}}`));
 * // {Page\<T\>|<id> id|<tags> tags}
 * ```
 */
export function record(
  strings: TemplateStringsArray,
  ...values: LabelContent<RecordLabel>[]
): RecordLabel {
  assertTemplate(strings, "record");
  let source = "";
  let inPort = false;
  strings.raw.forEach((raw, index) => {
    // Line breaks in the template only lay out the code.
    const notation = cook(raw).replace(/\s*\n\s*/g, " ");
    for (const [token] of notation.matchAll(/\\.|[<>]/g)) {
      if (token.length === 1) inPort = token === "<";
    }
    const items = flatten(values[index]);
    source += notation + (inPort ? items.map(port).join("") : fields(items));
  });
  return new RecordLabel(padFirstLines(source));
}

function fields(items: unknown[]): string {
  let source = "";
  let separated = true;
  for (const item of items) {
    const field = item instanceof RecordLabel
      ? item.toString()
      : text(dataText(item, "record"));
    source += separated || field[0] === "|" ? field : `|${field}`;
    separated = endsInSeparator(field);
  }
  return source;
}

/** Data never ends so: only a template can write `|`, `\l` or `\r`. */
function endsInSeparator(field: string): boolean {
  const last = field.at(-1);
  const escaped = isEscaped(field, field.length - 1);
  return escaped ? last === "l" || last === "r" : last === "|";
}

function port(value: unknown): string {
  return recordPortName(dataText(value, "record"))
    .replace(/[{}|<>]|^ | $|(?<= ) /g, "\\$&");
}

/**
 * The name that `record` gives the port `name`. Graphviz spills the rest of a
 * port into the label at a backslash or a character past ASCII, and no edge can
 * name a port with a colon, so those are percent-encoded.
 */
export function recordPortName(name: string): string {
  return drawable(name).replace(/[\\:]|[^ -~]/gu, encodeURIComponent);
}

/** Gives a space to a field's first line if it is empty, as `text` does. */
function padFirstLines(source: string): string {
  let atStart = true;
  return source.replace(/\\[^]|[{|>]|[^\\{|> ]+/g, (token) => {
    const isBlank = atStart && /^\\[lnr]$/.test(token);
    atStart = token === "{" || token === "|" || token === ">";
    return isBlank ? `&#32;${token}` : token;
  });
}
