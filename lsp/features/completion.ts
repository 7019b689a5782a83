import {
  type CompletionItem,
  CompletionItemKind as Kind,
  type CompletionList,
  MarkupKind,
  type Position,
} from "../protocol.ts";
import type { Span } from "../../ast/patch.ts";
import { COMPASS } from "../../model/attributes/table.ts";
import { portNames } from "../../model/check/edges.ts";
import { isCluster, type Things } from "../../model/check/things.ts";
import { spell } from "../../model/edit/style.ts";
import type { DotDocument } from "../document.ts";
import { type Surroundings, surroundingsAt } from "../surroundings.ts";
import {
  attributesOf,
  describeAttribute,
  kindsOf,
  wordsOf,
} from "../vocabulary.ts";

/** Words of one kind. */
type Offer = [kind: Kind, words: readonly string[]];

/** Of more words than this, only those that hold what was typed are sent. */
const MOST = 1000;

/** What may be typed at `position`. */
export function completion(
  document: DotDocument,
  position: Position,
): CompletionList {
  const offset = document.lines.offsetAt(position);
  const place = surroundingsAt(document, offset);
  const { text } = document;
  const { kind, before: [last, key] } = place;
  if (kind === "comment" || kind === "html") {
    return { isIncomplete: false, items: [] };
  }
  let span: Span = kind === "open" ? [place.word[0], offset] : place.word;
  // In a string of styles or colours, a word replaces only the one at hand.
  const isPart = kind !== "bare" && offset > span[0] && last?.[0] === "=" &&
    kindsOf(key?.[1]).some((kind) => /^(style|colors)$/.test(kind));
  if (isPart) {
    span = [
      offset -
      /\w*$/.exec(text.slice(Math.max(span[0], offset - 40), offset))![0]
        .length,
      offset + /^\w*/.exec(text.slice(offset, span[1]))![0].length,
    ];
  }
  let range = document.rangeOf(span);
  if (range.start.line !== range.end.line) {
    range = { start: position, end: position };
  }

  let words = offersAt(place, document.graphAt(offset)[1])
    .flatMap(([kind, words]) => words.map((word) => [kind, word] as const));
  const isIncomplete = words.length > MOST;
  if (isIncomplete) {
    const typed = text.slice(span[0], offset).replace('"', "").toLowerCase();
    words = words.filter(([, word]) => word.toLowerCase().includes(typed));
  }
  const quoted = kind !== "bare" && !isPart;
  const items = words.slice(0, MOST).map(([kind, value]): CompletionItem => {
    const newText = kind === Kind.Keyword
      ? value
      : spell({ value, quoted: false }, quoted, true);
    const about = kind === Kind.Property && describeAttribute(value);
    return {
      label: value || newText,
      kind,
      textEdit: { range, newText },
      ...quoted && { filterText: newText },
      ...about &&
        { documentation: { kind: MarkupKind.Markdown, value: about } },
    };
  });
  return { isIncomplete, items };
}

function offersAt(place: Surroundings, graph: Things | undefined): Offer[] {
  const { before: [[last] = [], [, id] = [], [third] = []], scope, list } =
    place;
  if (!scope) {
    return [[
      Kind.Keyword,
      last === "}" || !last || last === "strict"
        ? ["digraph", "graph", "strict"]
        : [],
    ]];
  }
  if (last === "=") return valuesOf(id!, place, graph);
  if (list) return [[Kind.Property, attributesOf(list)]];
  if (last === ":") return portsOf(third === ":" ? undefined : id, graph);
  if (last === "subgraph") return [];
  const nodes = nodesOf(graph, place.word);
  if (last === "->" || last === "--" || last === ",") return [nodes];
  return [
    nodes,
    [Kind.Keyword, ["node", "edge", "graph", "subgraph"]],
    [Kind.Property, attributesOf(scope)],
  ];
}

function valuesOf(
  key: string,
  { list, scope, ends, word }: Surroundings,
  graph: Things | undefined,
): Offer[] {
  if (key === "lhead" || key === "ltail") {
    const names = graph?.scopes.filter(isCluster).flatMap((it) =>
      it.name ?? []
    );
    return [[Kind.Module, names ?? []]];
  }
  if (key === "root" && list !== "N") return [nodesOf(graph, word)];
  if (key === "tailport") return portsOf(ends[0], graph);
  if (key === "headport") return portsOf(ends[1], graph);
  const isColor = kindsOf(key).some((kind) => kind.startsWith("color"));
  return [[
    isColor ? Kind.Color : Kind.EnumMember,
    wordsOf(key, list ?? scope!),
  ]];
}

/** The nodes, but for one that only the word at hand makes. */
function nodesOf(graph: Things | undefined, [start]: Span): Offer {
  const nodes = [...graph?.nodes.values() ?? []].filter(({ mentions }) =>
    mentions.length > 1 || mentions[0].location!.start.offset !== start
  );
  return [Kind.Variable, nodes.map(({ name }) => name!)];
}

function portsOf(id: string | undefined, graph: Things | undefined): Offer[] {
  const node = graph?.nodes.get(id!);
  const ports = node ? portNames(node) : [];
  return [[Kind.Field, ports], [Kind.EnumMember, COMPASS]];
}
