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
 * import { digraph, record } from "@dotloom/graphviz";
 *
 * const fields = ["id", "tags"].map((name) => record`<${name}> ${name}`);
 * const label = record`{${"Page<T>"}|${fields}}`;
 * digraph((g) => g.node("page", { shape: "record", label }));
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
  return new RecordLabel(source);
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
  const name = dataText(value, "record");
  // Graphviz ends a port's name at a backslash, and draws the rest.
  // deno-lint-ignore no-control-regex
  if (/[\\\0-\x1f]/.test(name)) {
    throw new RangeError(
      `Graphviz allows no backslash or control character in a record's port: ${
        JSON.stringify(name)
      }`,
    );
  }
  return name.replace(/[{}|<>]|^ | $|(?<= ) /g, "\\$&");
}
