import { html, type NodeAttributesObject } from "../../mod.ts";
import type { AttributeValues } from "./attribute_values.ts";
import { Node } from "./node.ts";

/** The attributes of a `<table>` or a `<td>`. */
export type TagAttributes = Record<
  string,
  string | number | boolean | undefined
>;

/** A cell of a table. */
export interface Cell {
  /** Its content, as markup that you trust. Nothing in it is escaped. */
  data?: string | number;
  /** The attributes of its `<td>`. */
  attributes?: TagAttributes;
}

/** A node whose label is a table, as `addHTMLNode` returns it. */
export class HTMLNode extends Node {
  #tag = "<table>";
  #rows = "";

  /**
   * Sets attributes. Once the table has a row, it is the label.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const tank = new Graph().addHTMLNode("tank");
   * tank.set({ shape: "plain" });
   * console.log(tank.get("shape")); // plain
   * ```
   */
  override set(attributes: AttributeValues | undefined): void;
  /** Sets one attribute, as the main entry does. */
  override set<K extends keyof NodeAttributesObject>(
    key: K,
    value: NodeAttributesObject[K] | undefined,
  ): void;
  override set(first: unknown, value?: unknown): void {
    super.set(first as never, value as never);
    this.#relabel();
  }

  /**
   * Replaces the attributes of the `<table>`.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const tank = new Graph().addHTMLNode("tank");
   * tank.setTableAttributes({ border: 0 });
   * console.log(tank.generateTable()); // <table border="0"></table>
   * ```
   */
  setTableAttributes(attributes: TagAttributes): void {
    this.#tag = openingTag("table", attributes);
    this.#relabel();
  }

  /**
   * Adds a row of one or more cells, and returns its markup.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const tank = new Graph().addHTMLNode("tank");
   * console.log(tank.addRow([{ data: "500 l" }])); // <tr><td>500 l</td></tr>
   * ```
   */
  addRow(cells: readonly Cell[]): string {
    const isCell = (cell: unknown): unknown => cell && typeof cell === "object";
    if (!Array.isArray(cells) || !cells.length || !cells.every(isCell)) {
      throw new TypeError(
        `A row of the node ${JSON.stringify(this.id)} must be an array of ` +
          "one or more { data, attributes } objects",
      );
    }
    const markup = cells.map(({ data, attributes }) =>
      `${openingTag("td", attributes)}${data ?? ""}</td>`
    );
    const row = `<tr>${markup.join("")}</tr>`;
    this.#rows += row;
    this.#relabel();
    return row;
  }

  /**
   * The table's markup.
   *
   * ```ts
   * import { Graph } from "@dotloom/graphviz/graphviz-node";
   *
   * const tank = new Graph().addHTMLNode("tank");
   * tank.addRow([{ data: "500 l" }]);
   * console.log(tank.generateTable()); // <table><tr><td>500 l</td></tr></table>
   * ```
   */
  generateTable(): string {
    return `${this.#tag}${this.#rows}</table>`;
  }

  #relabel(): void {
    // Graphviz rejects a table without rows.
    if (!this.#rows) return;
    this.attributes.set("label", html.raw(this.generateTable()));
  }
}

function openingTag(name: string, attributes: TagAttributes = {}): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (!/^[a-z][\w-]*$/i.test(key)) {
      throw new TypeError(
        `${JSON.stringify(key)} cannot be an attribute of <${name}>`,
      );
    }
    if (value === undefined || value === null) continue;
    // An entity stays one: graphviz-node left the escaping to its users.
    const escaped = String(value).replace(
      /[<>"]|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g,
      (char) => `&#${char.charCodeAt(0)};`,
    );
    tag += ` ${key}="${escaped}"`;
  }
  return `${tag}>`;
}
