import { PALETTE } from "../../common/palette.ts";
import { COLORS } from "../../query/overview/style.ts";
import type { Group } from "../../query/overview/types.ts";
import { isDarkFill } from "./darkness.ts";
import type { Drawing } from "./drawing.ts";
import { type Mark, marksIn } from "./marks.ts";

/** The colours of what a view draws itself. */
export interface Paints {
  /** The fill and the outline of each kind of box. */
  boxes: Record<Group["kind"], string[]>;
  /** The fills of frames, from the outside in, and their outline. */
  frames: string[];
  frameLine: string;
  /** What the picture itself has for black, where that lies on the paper. */
  ink: string;
  text: string;
  note: string;
  edge: string;
  /** Of edges from a node, to it, and to cut. */
  out: string;
  in: string;
  cut: string;
  paper: string;
  /** The picture's own background, unless it is transparent. */
  sheet: Mark | undefined;
}

const DARK: typeof COLORS = {
  node: ["#262b36", "#8792a6"],
  folder: ["#232f49", "#6485c7"],
  related: ["#1c3229", "#529a74"],
  hub: ["#3a301b", "#c2963a"],
};

/** Suits the colours to a drawing: light, dark, or following the page as it does. */
export function paintsFor({ svg, ground }: Drawing): Paints {
  const sheet = marksIn(ground).shapes.find(({ tag }) =>
    tag.name === "polygon"
  );
  const { fill = "none", class: rule } = sheet?.tag.attributes ?? {};
  const isDarkSheet = isDarkFill(rule ? "" : fill);
  const isChosen = isDarkSheet !== undefined;
  const follows = !isChosen && svg.includes("light-dark(");
  const isDark = isDarkSheet ?? svg.includes(' fill="#e8ebf0"');
  const paint = ([light, dark]: readonly string[]) =>
    follows ? `light-dark(${light},${dark})` : isDark ? dark : light;
  const boxes = Object.entries(COLORS).map(([kind, colors]) => [
    kind,
    colors.map((color, at) => paint([color, DARK[kind as Group["kind"]][at]])),
  ]);
  return {
    boxes: Object.fromEntries(boxes),
    frames: [PALETTE.cluster, ["#eff2f7", "#232833"]].map(paint),
    frameLine: paint(PALETTE["cluster-line"]),
    ink: paint(["black", "#e8ebf0"]),
    text: paint(PALETTE.text),
    note: paint(["#566178", "#aab4c6"]),
    edge: paint(PALETTE.edge),
    out: paint(["#2f7be0", "#5cb0ff"]),
    in: paint(["#d0681c", "#ffa24d"]),
    cut: paint(["#d6293e", "#ff7585"]),
    paper: isChosen ? fill : paint(PALETTE.paper),
    sheet,
  };
}

/** Whether a line or a text has the colour that it gets when the graph names none. */
export function isDefaultInk(color = "black"): boolean {
  return /^(black|(light-dark\(black, ?)?#(b4bcc9|e8ebf0|7c8594)\)?)$/
    .test(color);
}

/** A mark's colour as attributes, with the class by which a theme may set it. */
export function paintOf(
  { tag: { attributes } }: Mark,
  ...names: string[]
): string {
  return [...names, "class"].filter((name) => attributes[name])
    .map((name) => `${name}="${attributes[name].replaceAll('"', "&quot;")}"`)
    .join(" ");
}
