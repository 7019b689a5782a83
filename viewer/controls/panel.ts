import { button, count, element } from "../dom.ts";
import {
  hrefOf,
  labelOf,
  type PictureEdge,
  type PictureNode,
} from "../picture/picture.ts";
import type { Reach } from "../picture/reach.ts";
import { captionOf } from "./caption.ts";

/** What the panel asks of the viewer. */
export interface PanelActions {
  attributesOf(node: PictureNode): Record<string, unknown> | undefined;
  addressOf(node: PictureNode): string;
  goTo(node: PictureNode): void;
  /** Shows where a neighbour is, or nothing. */
  mark(nodes: PictureNode[]): void;
  close(): void;
}

/** Tells of the selected node: its reach, links, attributes and neighbours. */
export class Panel {
  readonly element = element("section", "panel", {
    "aria-label": "Selected node",
    tabindex: -1,
    hidden: "",
  });
  readonly #actions: PanelActions;
  readonly #neighbours = new WeakMap<Element, PictureNode>();

  constructor(actions: PanelActions) {
    this.#actions = actions;
    const nodeAt = ({ target }: Event) =>
      this.#neighbours.get((target as Element).closest("a")!);
    this.element.addEventListener("click", (event) => {
      const node = nodeAt(event);
      if (!node || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      actions.goTo(node);
    });
    for (const type of ["pointerover", "pointerleave", "focusin"]) {
      this.element.addEventListener(type, (event) => {
        const node = nodeAt(event);
        actions.mark(node ? [node] : []);
      });
    }
  }

  hide(): void {
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  show(reach: Reach, directed: boolean): void {
    const { node } = reach;
    const { goTo, close, attributesOf } = this.#actions;
    const lists = directed
      ? [
        this.#list("Outgoing", "out", node, node.outgoing),
        this.#list("Incoming", "in", node, node.incoming),
      ]
      : [
        this.#list("Neighbours", "out", node, [
          ...node.outgoing,
          ...node.incoming,
        ]),
      ];
    const heading = { role: "heading", "aria-level": 2 };
    this.element.replaceChildren(
      element(
        "div",
        "head",
        {},
        element("div", "title", heading, ...captionOf(node)),
        button(
          "Go to this node",
          "M8 1v3M8 12v3M1 8h3M12 8h3M4 8a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          () => goTo(node),
        ),
        button("Clear the selection", "M4 4l8 8M12 4l-8 8", close, "Escape"),
      ),
      element(
        "div",
        "body",
        {},
        legendOf(reach, directed),
        ...linksOf(node),
        tableOf(attributesOf(node) ?? {}),
        ...lists,
      ),
    );
    this.element.hidden = false;
  }

  #list(
    title: string,
    tone: string,
    node: PictureNode,
    edges: PictureEdge[],
  ): HTMLElement | undefined {
    const byEnd = new Map<PictureNode, PictureEdge[]>();
    for (const edge of new Set(edges)) {
      const end = edge.tail === node ? edge.head : edge.tail;
      if (!byEnd.get(end)?.push(edge)) byEnd.set(end, [edge]);
    }
    if (byEnd.size === 0) return undefined;
    const list = element("div", "list", { "data-tone": tone });
    const ends = [...byEnd.keys()].sort((a, b) => ORDER.compare(a.id, b.id));
    let batch = list;
    ends.forEach((end, at) => {
      // A batch is laid out only when it is scrolled to.
      if (at % 20 === 0) batch = list.appendChild(element("div", "batch"));
      const between = byEnd.get(end)!;
      const labels = new Set(between.map(({ group }) => labelOf(group)));
      const note = [
        between.length > 1 && count(between.length, "edge"),
        ...labels,
      ]
        .filter((it) => it).join(", ");
      const link = element(
        "a",
        "row",
        { href: this.#actions.addressOf(end) },
        ...captionOf(end),
        note && element("span", "note", { dir: "auto" }, note),
      );
      this.#neighbours.set(link, end);
      batch.append(link);
    });
    return section(title, byEnd.size, list);
  }
}

const ORDER = /* @__PURE__ */ new Intl.Collator("en", { numeric: true });

/** Counts the lit nodes, in the colours that they have in the picture. */
function legendOf({ downstream, upstream }: Reach, directed: boolean): Element {
  const mutual = [...downstream].filter((node) => upstream.has(node)).length;
  const entry = (tone: string, text: string, amount: number) =>
    element(
      "span",
      "chip",
      { "data-tone": tone },
      `${text} ${amount.toLocaleString("en")}`,
    );
  return element(
    "div",
    "legend",
    {},
    entry("out", directed ? "Reaches" : "Connected to", downstream.size),
    directed && entry("in", "Reached by", upstream.size),
    mutual > 0 && entry("both", "In a cycle with", mutual),
  );
}

function linksOf({ group }: PictureNode): Element[] {
  const links = new Map(
    Array.from(group.querySelectorAll("a"), (link) => [hrefOf(link), link]),
  );
  links.delete(undefined);
  return Array.from(links, ([href, link]) => {
    const target = link.getAttribute("target") ?? undefined;
    return element("a", "link", { href, target }, `\u2197 ${href}`);
  });
}

function tableOf(attributes: Record<string, unknown>): Element | undefined {
  const entries = Object.entries(attributes);
  const cells = entries.flatMap(([key, value]) => [
    element("dt", "", {}, key),
    element("dd", "", { dir: "auto" }, String(value)),
  ]);
  return entries.length === 0
    ? undefined
    : section("Attributes", entries.length, element("dl", "", {}, ...cells));
}

function section(title: string, size: number, content: Element): HTMLElement {
  const amount = element("span", "", {}, size.toLocaleString("en"));
  const summary = element("summary", "", {}, `${title} `, amount);
  return element("details", "", { open: "" }, summary, content);
}
