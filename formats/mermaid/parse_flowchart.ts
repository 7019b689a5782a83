// The statements of a flowchart.
import { GRAPH_ELEMENTS } from "../../ast/limits.ts";
import type { Input } from "../input/input.ts";
import { diagramKind } from "./diagram_kind.ts";
import type { Flowchart, FlowLink, FlowNode, Label } from "./flowchart.ts";
import { readFrontMatter } from "./front_matter.ts";
import { Scanner } from "./scanner.ts";
import { BRACKETS } from "./shapes.ts";

/** A subgraph whose `end` is yet to come. */
interface Open {
  id?: string;
  label?: Label;
  direction?: string;
  offset: number;
  /** The nodes and subgraphs that it names. */
  named: string[];
}

const DIRECTIONS: Record<string, string> = {
  TD: "TB",
  v: "TB",
  "^": "BT",
  ">": "LR",
  "<": "RL",
};

/** How many elements a node or a link counts as, by the memory that it takes. */
const ELEMENTS = 6;

const KEYWORD =
  /(?:subgraph|end)(?=[\s;]|$)|(?:classDef|class|style|linkStyle|click)(?=[ \t]+[^\s&=<~-])|direction(?=[ \t]+\w)|acc(?:Title|Descr)(?=[ \t]*[:{])/y;
const OPENER = /\(\(\(|\(\(|\(\[|\(-|\(|\[[[(/\\]?|\{\{?|>/y;

export function parseFlowchart(input: Input): Flowchart {
  return new Parser(input).parse();
}

class Parser {
  readonly #input: Input;
  readonly #words: Scanner;
  readonly #open: Open[] = [];
  readonly #namedLinks = new Map<string, FlowLink>();
  #closed = 0;
  readonly #chart: Flowchart = {
    direction: "TB",
    nodes: new Map(),
    links: [],
    subgraphs: new Map(),
    parents: new Map(),
    classes: new Map(),
    linkStyles: [],
  };

  constructor(input: Input) {
    this.#input = input;
    this.#words = new Scanner(input);
  }

  parse(): Flowchart {
    const words = this.#words;
    const { length, title } = readFrontMatter(this.#input);
    words.at = length;
    this.#chart.title = title;
    this.#header();
    for (words.skipLines(); !words.isAtEnd; words.skipLines()) {
      if (!words.take(/;/y)) this.#statement();
    }
    const open = this.#open.at(-1);
    if (open) this.#input.fail('This subgraph has no "end"', open.offset);
    return this.#chart;
  }

  #header(): void {
    const words = this.#words;
    words.skipLines();
    const kind = diagramKind(this.#input.text) ?? "flowchart";
    if (kind !== "flowchart") {
      const reason = `This is a Mermaid ${kind}, and only flowcharts are read`;
      this.#input.fail(reason, words.at);
    }
    if (!words.take(/(?:flowchart(?:-elk)?|graph)(?![\w-])[ \t]*/y)) {
      words.expected('"flowchart" or "graph"');
    }
    if (!words.sees(/[;\n]|%%|$/y)) this.#chart.direction = this.#direction();
  }

  #direction(): string {
    const [word] = this.#words.take(/(?:T[BD]|BT|LR|RL|v)\b|[<>^]/y) ??
      this.#words.expected("a direction (TB, TD, BT, LR or RL)");
    return DIRECTIONS[word] ?? word;
  }

  #statement(): void {
    const words = this.#words;
    const offset = words.at;
    const keyword = words.take(KEYWORD)?.[0];
    words.skipBlanks();
    if (keyword === "end") return this.#end(offset);
    if (keyword === "subgraph") this.#subgraph(offset);
    else if (keyword === "direction") {
      const direction = this.#direction();
      if (this.#open.length > 0) this.#open.at(-1)!.direction = direction;
    } else if (keyword === "classDef") this.#classDef();
    else if (keyword === "class") this.#class();
    else if (keyword === "style") this.#style();
    else if (keyword === "linkStyle") this.#linkStyle();
    else if (keyword === "click") this.#click();
    else if (keyword) return this.#description(offset);
    else this.#chain();
    if (!words.take(/[^\S\n]*(?=[;\n]|%%|$)/y)) {
      words.expected(
        keyword ? "the end of the line" : 'a link such as "-->", or a new line',
      );
    }
  }

  #subgraph(offset: number): void {
    const words = this.#words;
    this.#input.add(GRAPH_ELEMENTS, offset);
    const open: Open = { offset, named: [] };
    this.#input.checkDepth(this.#open.push(open), offset);
    const name = words.label(/[[\n"]|;(?<!#\w{1,32};)|%%|$/g);
    const hasTitle = words.take(/\[/y);
    open.label = hasTitle ? words.bracketed("[", ["]"])[0] : name;
    if (name.text && (hasTitle || !/\s/.test(name.text))) open.id = name.text;
  }

  /** A node belongs to the first subgraph to end that names it. */
  #end(at: number): void {
    const { subgraphs, parents } = this.#chart;
    const { id = `subGraph${this.#closed}`, named, ...rest } =
      this.#open.pop() ?? this.#input.fail(
        'This "end" closes no subgraph; as a node, write it "End"',
        at,
      );
    this.#closed++;
    if (!subgraphs.has(id)) {
      subgraphs.set(id, { id, ...rest, classes: [], styles: [] });
    }
    for (const member of named) {
      if (member !== id && !parents.has(member)) parents.set(member, id);
    }
    this.#open.at(-1)?.named.push(id);
  }

  #chain(): void {
    const words = this.#words;
    let tails = this.#nodes();
    for (let arrow; (arrow = words.arrow());) {
      const { id, ...look } = arrow;
      const offset = words.at;
      const heads = this.#nodes();
      const { links } = this.#chart;
      this.#input.add(tails.length * heads.length * ELEMENTS, offset);
      for (const from of tails) {
        for (const to of heads) {
          links.push({ from, to, offset, classes: [], styles: [], ...look });
        }
      }
      if (id && !this.#namedLinks.has(id)) {
        this.#namedLinks.set(id, links.at(-heads.length)!);
      }
      tails = heads;
    }
  }

  /** `a & b & c` */
  #nodes(): string[] {
    const ids = [this.#mention()];
    while (this.#words.take(/[ \t]*&[ \t]*/y)) ids.push(this.#mention());
    return ids;
  }

  #mention(): string {
    const words = this.#words;
    const offset = words.at;
    const id = words.id("a node");
    if (id === "end") {
      this.#input.fail('"end" cannot be a node: write it "End"', offset);
    }
    if (this.#namedLinks.has(id) && words.take(/@\{/y)) {
      words.fields();
      this.#input.warn("A link's animation and curve are left out", offset);
      return id;
    }
    const node = this.#node(id, offset);
    this.#input.add(1, offset);
    this.#open.at(-1)?.named.push(id);
    const opener = words.take(OPENER)?.[0];
    if (opener) {
      const shapes = BRACKETS[opener];
      // `[|borders:lt|text]`, whose properties only leave out sides of the box.
      if (opener === "[") words.take(/\|\w+:\w+\|/y);
      const [label, closer] = words.bracketed(opener, Object.keys(shapes));
      node.label = label;
      node.shape = { name: shapes[closer], offset };
    }
    for (let mark; (mark = words.take(/:::|[ \t]*@\{/y));) {
      if (mark[0] === ":::") node.classes.push(words.id("a class"));
      else this.#data(node);
    }
    return id;
  }

  #node(id: string, offset: number): FlowNode {
    let node = this.#chart.nodes.get(id);
    if (node) return node;
    this.#input.add(ELEMENTS, offset);
    this.#chart.nodes.set(id, node = { id, offset, classes: [], styles: [] });
    return node;
  }

  #data(node: FlowNode): void {
    const fields = this.#words.fields();
    for (const [name, { value, offset }] of fields) {
      if (name === "shape") node.shape = { name: value, offset };
      else if (name === "label") {
        const markdown = /^`([^`]*)`$/.exec(value)?.[1];
        const isMarkdown = markdown !== undefined ||
          fields.get("labelType")?.value === "markdown";
        if (value) node.label = { text: markdown ?? value, isMarkdown, offset };
      } else if (name === "icon") {
        this.#input.warn("Icons are left out", offset);
      } else if (name === "img") {
        this.#input.warn("Images are left out", offset);
      } else if (!/^(labelType|form|pos|constraint|w|h)$/.test(name)) {
        this.#input.warn(`"${name}" in @{ } is left out`, offset);
      }
    }
  }

  /** `a,b` and the blanks after it. */
  #names(what: string): string[] {
    const names: string[] = [];
    do {
      for (const name of this.#words.id(what).split(",")) names.push(name);
      this.#words.skipBlanks();
    } while (names.at(-1) === "");
    this.#input.add(names.length, this.#words.at);
    return names.filter((name) => name);
  }

  #classDef(): void {
    const { classes } = this.#chart;
    const names = this.#names("a class");
    const styles = this.#words.styles();
    this.#input.add(names.length * styles.length, this.#words.at);
    for (const name of names) {
      if (!classes.has(name)) classes.set(name, []);
      for (const style of styles) classes.get(name)!.push(style);
    }
  }

  /** As in Mermaid, it reaches only what stands above it. */
  #class(): void {
    const { nodes, subgraphs } = this.#chart;
    const ids = this.#names("a node");
    const name = this.#words.id("a class");
    for (const id of ids) {
      (subgraphs.get(id) ?? this.#namedLinks.get(id) ?? nodes.get(id))?.classes
        .push(name);
    }
  }

  #style(): void {
    const offset = this.#words.at;
    const id = this.#words.id("a node");
    const { styles } = this.#namedLinks.get(id) ?? this.#node(id, offset);
    for (const style of this.#words.styles()) styles.push(style);
  }

  #linkStyle(): void {
    const words = this.#words;
    const offset = words.at;
    const numbers = this.#names('the number of a link, or "default"');
    if (words.take(/interpolate[ \t]+\w+/y)) {
      this.#input.warn("A link's animation and curve are left out", offset);
    }
    const styles = words.styles();
    const { links } = this.#chart;
    for (const number of styles.length > 0 ? numbers : []) {
      if (number === "default") this.#chart.linkStyles = styles;
      else if (/^\d+$/.test(number) && Number(number) < links.length) {
        links[Number(number)].styles = styles.slice(-20);
      } else {
        this.#input.fail(
          `There is no link ${number}: those above are counted from 0, and ` +
            `there are ${links.length}`,
          offset,
        );
      }
    }
  }

  #click(): void {
    const words = this.#words;
    const offset = words.at;
    const ids = this.#names("a node");
    words.take(/href[ \t]+/y);
    const href = words.string()?.trim();
    if (href === undefined) {
      if (!words.take(/call[ \t]+[^(\n]*\([^)\n]*\)/y)) {
        words.id("an address in quotes, or a function");
      }
      this.#input.warn("A click that calls a function is left out", offset);
    }
    words.skipBlanks();
    const tooltip = words.string();
    const target = words.take(/[ \t]*(_(?:self|blank|parent|top))\b/y)?.[1];
    for (const id of ids) {
      const node = this.#chart.nodes.get(id);
      if (node && href !== undefined) Object.assign(node, { href, target });
      if (node && tooltip) node.tooltip = tooltip;
    }
  }

  /** `accTitle: …`, `accDescr: …` or `accDescr { … }` */
  #description(offset: number): void {
    const [, line, block] = this.#words.take(/:(.*)|\{([^}]*)\}/y) ??
      this.#input.fail('This description has no "}"', offset);
    const text = (line ?? block).trim().replace(/\n\s*/g, " ");
    const { description } = this.#chart;
    this.#chart.description = description ? `${description}\n${text}` : text;
  }
}
