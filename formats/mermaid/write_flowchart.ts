// A resolved graph in the syntax that every Mermaid since version 10 reads.
import { isTrue } from "../../model/attributes/is_true.ts";
import { Clusters } from "../../model/resolve/region.ts";
import type { Resolved } from "../../query/graph/resolve.ts";
import type { Region, Settings } from "../../query/graph/settings.ts";
import { fromCssColor } from "../build/css_color.ts";
import { drawnText, escapeText, writeLabel } from "./write_label.ts";

type Warn = (message: string) => void;

/** Mermaid's own limits, which GitHub keeps. */
const [MOST_EDGES, MOST_CHARACTERS] = [500, 50_000];

/** Its keywords, the ids that it makes itself, and the names that any object has. */
const RESERVED =
  /^(end|(sub)?graph\d*|flowchart|style|linkStyle|class(Def)?|click|call|href|default|interpolate|acc(Title|Descr)|swimlane|mermaid|root|L_.*|constructor|to(Locale)?String|valueOf|hasOwnProperty|isPrototypeOf|propertyIsEnumerable)$|direction$/i;

const BRACKETS: [shapes: RegExp, opener: string, closer: string][] = [
  [/^(ellipse|oval|egg)$/, "([", "])"],
  [/^(M?circle|point)$/, "((", "))"],
  [/^doublecircle$/, "(((", ")))"],
  [/^M?diamond$/, "{", "}"],
  [/^hexagon$/, "{{", "}}"],
  [/^cylinder$/, "[(", ")]"],
  [/^parallelogram$/, "[/", "/]"],
  [/^trapezium$/, "[/", "\\]"],
  [/^invtrapezium$/, "[\\", "/]"],
  [/^cds$/, ">", "]"],
  [/^Mrecord$/, "(", ")"],
];

const BOX = /^(|box|rect(angle)?|M?square|record|plain(text)?|none|polygon)$/;

/** What changes Graphviz's picture, and has no equal in a flowchart. */
const LEFT_OUT = [
  "image",
  "xlabel",
  "headlabel",
  "taillabel",
  "headport",
  "tailport",
];

export function writeFlowchart(graph: Resolved, warn: Warn): string {
  const { ids, tails, heads, root } = graph;
  const clusters = new Clusters(root);
  const nameFor = namer(ids);
  const names = ids.map((id) => isSafe(id) ? id : nameFor(id));
  const lines: string[] = [];
  const styles: string[] = [];
  const G = root.id ?? "";

  // What each cluster holds, in the order of the nodes.
  const members = new Map<Region | undefined, (number | Region)[]>([[
    undefined,
    [],
  ]]);
  ids.forEach((_, node) => {
    let member: number | Region = node;
    let cluster: Region | undefined = clusters.of(node)[0];
    for (; !members.has(cluster); cluster = clusters.around(cluster!)) {
      members.set(cluster, [member]);
      member = cluster!;
    }
    members.get(cluster)!.push(member);
  });

  const clusterNames = new Map<string | undefined, string>();
  const stack: (number | Region | "end")[] = members.get(undefined)!.reverse();
  for (let depth = 1; stack.length > 0;) {
    const member = stack.pop()!;
    if (member === "end") depth--;
    const indent = "  ".repeat(Math.min(depth, 20));
    if (member === "end") lines.push(`${indent}end`);
    else if (typeof member === "number") {
      const [name, settings] = [names[member], graph.nodeAttributes(member)];
      const shape = textIn(settings, "shape");
      const label = shape === "point" ? "" : writeLabel(
        settings.get("label") ?? "\\N",
        { N: ids[member], G },
        /record$/.test(shape),
      );
      const [opener, closer] = bracketsOf(settings, warn);
      const isBare = label === name && opener === "[";
      lines.push(
        indent + name + (isBare ? "" : `${opener}"${label || " "}"${closer}`),
      );
      const css = cssOf(settings, "node", warn);
      if (css) styles.push(`  style ${name} ${css}`);
      const link = linkOf(settings, ids[member]);
      if (link) styles.push(`  click ${name} ${link}`);
    } else {
      const { id, attributes, stated } = member;
      const name = nameFor(id?.replace(/^cluster_?/i, "") || "group");
      clusterNames.set(id, name);
      const label = writeLabel(attributes.get("label") ?? "", { G: id });
      lines.push(`${indent}subgraph ${name} ["${label || " "}"]`);
      const direction = directionIn(stated.Graph);
      if (direction) lines.push(`${indent}  direction ${direction}`);
      const css = cssOf(attributes, "cluster", warn);
      if (css) styles.push(`  style ${name} ${css}`);
      stack.push("end");
      for (const inner of members.get(member)!.reverse()) stack.push(inner);
      depth++;
    }
  }

  const { directed } = graph.graph;
  const isCompound = isTrue(root.attributes.get("compound"));
  for (let edge = 0; edge < tails.length; edge++) {
    const settings = graph.edgeAttributes(edge);
    const [T, H] = [ids[tails[edge]], ids[heads[edge]]];
    const ends = [["ltail", tails[edge]], ["lhead", heads[edge]]] as const;
    const [from, to] = ends.map(([key, node]) =>
      isCompound && clusterNames.get(textIn(settings, key)) || names[node]
    );
    const dir = textIn(settings, "dir") || (directed ? "forward" : "none");
    const E = `${T}${directed ? "->" : "--"}${H}`;
    const label = writeLabel(settings.get("label") ?? "", { T, H, E, G });
    const [arrow, isBack] = arrowOf(settings, dir);
    const link = arrow + (label && `|"${label}"|`);
    lines.push(`  ${isBack ? to : from} ${link} ${isBack ? from : to}`);
    const css = cssOf(settings, "edge", warn);
    if (css) styles.push(`  linkStyle ${edge} ${css}`);
  }

  const text = [
    ...frontMatter(root),
    `flowchart ${directionIn(root.attributes) ?? "TB"}`,
    ...lines,
    ...styles,
    "",
  ].join("\n");
  if (tails.length > MOST_EDGES || text.length > MOST_CHARACTERS) {
    warn(
      `GitHub draws no flowchart of over ${MOST_EDGES} edges or ${MOST_CHARACTERS} ` +
        `characters, and this has ${tails.length} and ${text.length}`,
    );
  }
  return text;
}

function isSafe(id: string): boolean {
  return /^([a-z]\w*|\d+)$/i.test(id) && !RESERVED.test(id);
}

/** Gives what makes a new id that is like a wanted one. */
function namer(ids: readonly string[]): (wanted: string) => string {
  const taken = new Set(ids);
  const tries = new Map<string, number>();
  return (wanted) => {
    const words = wanted.slice(-40).replace(/[\W_]+/g, "_").replace(
      /^_|_$/g,
      "",
    );
    const stem = /^[a-z]/i.test(words) && isSafe(`${words}_2`) && isSafe(words)
      ? words
      : `n_${words.replace(/direction$/i, "$&_")}`;
    let name = stem;
    for (
      let count = tries.get(stem) ?? 1;
      taken.has(name);
      tries.set(stem, count)
    ) {
      name = `${stem}_${++count}`;
    }
    taken.add(name);
    return name;
  };
}

function textIn(settings: Settings, key: string): string {
  return String(settings.get(key) ?? "");
}

function directionIn(settings: Settings): string | undefined {
  return /^(TB|BT|LR|RL)$/.exec(textIn(settings, "rankdir"))?.[0];
}

/** The graph's label is the title. In YAML's quotes, any character may be escaped. */
function frontMatter({ attributes, id }: Region): string[] {
  const label = attributes.get("label") ?? "";
  const plain = typeof label === "object"
    ? String(label).slice(1, -1).replace(/<[^<>]*>/g, " ")
    : String(label);
  const title = drawnText(plain, { G: id ?? "" }).replace(/\s+/g, " ").trim();
  const quoted = JSON.stringify(title).replace(
    /[%<`\x7f-\x9f]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return title ? ["---", `title: ${quoted}`, "---"] : [];
}

function bracketsOf(settings: Settings, warn: Warn): [string, string] {
  const shape = textIn(settings, "shape");
  const found = BRACKETS.find(([shapes]) => shapes.test(shape));
  if (found) return [found[1], found[2]];
  const skew = shape === "polygon" ? Number(settings.get("skew")) : 0;
  if (skew) return skew > 0 ? ["[/", "/]"] : ["[\\", "\\]"];
  if (!BOX.test(shape)) {
    warn(`Mermaid has no shape "${shape}": it is drawn as a box`);
  }
  if (Number(settings.get("peripheries")) > 1) return ["[[", "]]"];
  return /rounded/.test(textIn(settings, "style")) ? ["(", ")"] : ["[", "]"];
}

/** A link, and whether its ends change places: Mermaid has no head at the start alone. */
function arrowOf(settings: Settings, dir: string): [string, boolean] {
  const markOf = (key: string, isShown: boolean): string => {
    const name = isShown ? textIn(settings, key) : "none";
    return name === "none"
      ? ""
      : /^o?dot$/.test(name)
      ? "o"
      : name === "tee"
      ? "x"
      : ">";
  };
  const head = markOf("arrowhead", dir === "forward" || dir === "both");
  const tail = markOf("arrowtail", dir === "back" || dir === "both");
  const mark = head || tail;
  const start = head && tail ? head.replace(">", "<") : "";
  const style = textIn(settings, "style");
  const length = Math.max(
    1,
    Math.min(10, Math.floor(Number(settings.get("minlen"))) || 1),
  );
  const line = /bold/.test(style) || Number(settings.get("penwidth")) >= 2
    ? "="
    : "-";
  const arrow = /invis/.test(style)
    ? "~".repeat(length + 2)
    : /dashed|dotted/.test(style)
    ? `${start}-${".".repeat(length)}-${mark}`
    : start + line.repeat(length + 1) + (mark || line);
  return [arrow, !head && !!tail];
}

function cssOf(
  settings: Settings,
  kind: "node" | "edge" | "cluster",
  warn: Warn,
): string {
  if (settings.size === 0) return "";
  for (const key of LEFT_OUT) {
    if (settings.get(key)) warn(`Mermaid has no ${key}: it is left out`);
  }
  const style = textIn(settings, "style");
  const colorIn = (...keys: string[]): string | undefined => {
    const name = keys.map((key) => textIn(settings, key)).find((it) => it);
    // Of a list, the first; of X11's shades, such as `red3`, the colour itself.
    const color = name &&
      fromCssColor(name.replace(/[:;].*|(?<=^[a-z]{3,})[1-4]$/is, ""));
    if (name && !color) warn("Colours that CSS lacks are left out");
    return color;
  };
  const isFilled = /filled/.test(style);
  const width = Number(textIn(settings, "penwidth") || NaN);
  const css = {
    fill: kind === "edge"
      ? undefined
      : isFilled && colorIn("fillcolor", "color") ||
        (kind === "cluster" ? colorIn("bgcolor") : undefined),
    stroke: kind === "cluster"
      ? colorIn("pencolor", "color")
      : colorIn("color"),
    color: colorIn("fontcolor"),
    "stroke-width": kind !== "edge" && width >= 0 && width < 1000
      ? `${Number(width.toFixed(2))}px`
      : undefined,
    "stroke-dasharray": kind !== "edge" && /dashed|dotted/.test(style)
      ? "5 5"
      : undefined,
    opacity: kind !== "edge" && /invis/.test(style) ? "0" : undefined,
  };
  return Object.entries(css).filter(([, value]) => value)
    .map((declaration) => declaration.join(":")).join(",");
}

/** The address and the tooltip of `click`. */
function linkOf(settings: Settings, N: string): string | undefined {
  const href = textIn(settings, "href") || textIn(settings, "URL");
  if (!href) return undefined;
  const address = href.replace(
    /\\([\\N])/g,
    (_, char) => char === "N" ? N : char,
  )
    .replace(/[\s"<>`\\;ﬂ¶]|%(?=%)/g, encodeURIComponent);
  const tooltip = escapeText(drawnText(textIn(settings, "tooltip"), { N }));
  return `"${address}"${tooltip && ` "${tooltip}"`}`;
}
