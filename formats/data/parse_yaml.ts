// YAML, in which every value is text: the ids `007`, `1.10` and `no` stay as written.
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  type Node,
  parseDocuments,
} from "../../common/yaml.ts";
import { countOf, type Input } from "../input/input.ts";
import type { Data, Document } from "./document.ts";

/** How many elements a value counts as, by the memory that the parser gives it. */
const ELEMENTS = 5;

export function parseYaml(input: Input): Document {
  input.addFields(countOf(input.text, "\n,:[{") * ELEMENTS);
  const documents = parseDocuments(input.text, {
    schema: "failsafe",
    customTags: ["null"],
    // The parser's own search for a repeated key takes quadratic time.
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent",
  });
  for (const { errors: [error] } of documents) {
    if (error) input.fail(`Not YAML: ${error.message}`, error.pos[0]);
  }
  // A closing `---` starts a document with nothing in it.
  const [first, second] = documents.filter(({ contents }) =>
    contents && contents.range[1] > contents.range[0]
  );
  if (!first) input.fail("The file has no edges", 0);
  if (second) {
    input.fail("A second YAML document: give one a file", second.range[0]);
  }
  const root = first.contents!;
  return {
    input,
    value: valueOf(root, input),
    offsetOf(path): number {
      for (let length = path.length; length > 0; length--) {
        const node = first.getIn(path.slice(0, length), true);
        if (isNode(node) && node.range) return node.range[0];
      }
      return root.range[0];
    },
    names: () => isMap(root) ? root.items.map(({ key }) => nameOf(key)) : [],
  };
}

/** Plain data. What an alias repeats counts against the limits each time. */
function valueOf(root: Node, input: Input): unknown {
  const anchors = new Map<string, { value: unknown; size: number }>();
  let size = 0;
  function convert(node: unknown, depth: number): unknown {
    if (!isNode(node)) return null;
    const offset = node.range?.[0] ?? 0;
    if (isAlias(node)) {
      const anchor = anchors.get(node.source) ??
        input.fail(
          `Not YAML: no anchor above is named "${node.source}"`,
          offset,
        );
      size += anchor.size;
      input.add(anchor.size, offset);
      return anchor.value;
    }
    const before = size++;
    let value: unknown;
    if (isScalar(node)) {
      value = node.value === null ? null : textIn(node.value, offset);
    } else {
      input.checkDepth(depth, offset);
      value = isSeq(node)
        ? node.items.map((item) => convert(item, depth + 1))
        : dataOf(node.items, offset, depth + 1);
    }
    if (node.anchor) anchors.set(node.anchor, { value, size: size - before });
    return value;
  }

  function textIn(value: unknown, offset: number): string {
    const text = String(value);
    if (text.includes("\0")) {
      input.fail("A graph cannot hold a NUL character", offset);
    }
    size += text.length >> 5;
    return text;
  }

  function dataOf(
    pairs: { key: unknown; value: unknown }[],
    start: number,
    depth: number,
  ): Data {
    const data: Data = Object.create(null);
    const merged: unknown[] = [];
    for (const { key, value } of pairs) {
      const offset = (key as Node | null)?.range?.[0] ?? start;
      if (!isScalar(key)) input.fail("A name must be plain text", offset);
      convert(key, depth);
      const name = nameOf(key);
      if (name in data) {
        input.fail(`${JSON.stringify(name)} has an entry already`, offset);
      }
      if (name === "<<") merged.push(convert(value, depth));
      else data[name] = convert(value, depth);
    }
    for (const defaults of merged.flat()) {
      if (typeof defaults !== "object") {
        input.fail('"<<" takes a mapping', start);
      }
      for (const [name, value] of Object.entries(defaults ?? {})) {
        data[name] ??= value;
      }
    }
    return data;
  }
  return convert(root, 0);
}

function nameOf(key: unknown): string {
  return isScalar(key) ? String(key.value ?? key.source) : "";
}
