// Mermaid's shapes, and the nearest that Graphviz has.

/** For each opening bracket, the shape that each closing one makes. */
export const BRACKETS: Record<string, Record<string, string>> = {
  "[": { "]": "rect" },
  "(": { ")": "rounded" },
  "([": { "])": "stadium" },
  "[[": { "]]": "subroutine" },
  "[(": { ")]": "cylinder" },
  "((": { "))": "circle" },
  "(((": { ")))": "double-circle" },
  "(-": { "-)": "stadium" },
  "{": { "}": "diamond" },
  "{{": { "}}": "hexagon" },
  ">": { "]": "odd" },
  "[/": { "/]": "lean-right", "\\]": "trapezoid" },
  "[\\": { "\\]": "lean-left", "/]": "inv-trapezoid" },
};

/** A shape in Graphviz's terms. */
export interface Shape {
  attributes: Record<string, string>;
  /** Whether it only stands in for one that Graphviz lacks. */
  isStandIn: boolean;
}

const MARK = "label= fixedsize=true";

/** Mermaid's names for a shape, and the attributes that draw it. */
const EQUALS: Record<string, string> = {
  "rect proc process rectangle": "",
  "rounded event state": "style=rounded,filled",
  "stadium terminal pill": "shape=ellipse",
  "subroutine fr-rect subprocess subproc framed-rectangle": "peripheries=2",
  "cylinder cyl db database": "shape=cylinder",
  "circle circ": "shape=circle",
  "double-circle dbl-circ doublecircle": "shape=doublecircle",
  "diamond diam decision question": "shape=diamond",
  "hexagon hex prepare": "shape=hexagon",
  "odd": "shape=cds margin=0.25,0.15",
  "lean-right lean-r in-out": "shape=polygon skew=0.25",
  "lean-left lean-l out-in": "shape=polygon skew=-0.25",
  "trapezoid trap-b priority trapezoid-bottom": "shape=trapezium",
  "inv-trapezoid trap-t manual trapezoid-top": "shape=invtrapezium",
  "tri extract triangle": "shape=triangle",
  "flip-tri manual-file flipped-triangle": "shape=invtriangle",
  "text": "shape=plaintext style=solid",
  "doc document note notch-rect card notched-rectangle": "shape=note",
  "folder directory": "shape=folder",
  "st-rect procs processes stacked-rectangle": "shape=box3d",
  "sm-circ start small-circle f-circ junction filled-circle":
    "shape=point width=0.18 label=",
  "fr-circ stop framed-circle": "shape=point width=0.14 peripheries=2 label=",
  "choice": `shape=diamond width=0.35 height=0.35 ${MARK}`,
  "fork join": `width=1 height=0.1 fillcolor=#667085 ${MARK}`,
};

const STAND_INS: Record<string, string> = {
  "h-cyl das horizontal-cylinder lin-cyl disk lined-cylinder datastore data-store bucket bow-rect stored-data bow-tie-rectangle":
    "shape=cylinder",
  "docs documents st-doc stacked-document lin-doc lined-document tag-doc tagged-document flag paper-tape":
    "shape=note",
  "lin-rect lined-rectangle lined-process lin-proc shaded-process div-rect div-proc divided-rectangle divided-process win-pane internal-storage window-pane tag-rect tagged-rectangle tag-proc tagged-process":
    "",
  "console browser": "shape=tab",
  "delay half-rounded-rectangle curv-trap curved-trapezoid display person":
    "style=rounded,filled",
  "cloud": "shape=ellipse",
  "bang": "shape=octagon",
  "notch-pent loop-limit notched-pentagon": "shape=house",
  "sl-rect manual-input sloped-rectangle": "shape=trapezium",
  "brace comment brace-l brace-r braces": "shape=underline style=solid",
  "cross-circ summary crossed-circle": `shape=Mcircle width=0.5 ${MARK}`,
  "hourglass collate bolt com-link lightning-bolt":
    `shape=invtriangle width=0.5 ${MARK}`,
};

let shapes: Map<string, Shape> | undefined;

/** Every shape, by each of its names. */
export function allShapes(): ReadonlyMap<string, Shape> {
  return shapes ??= new Map(
    [EQUALS, STAND_INS].flatMap((table) =>
      Object.entries(table).flatMap(([names, list]) => {
        const attributes = Object.fromEntries(
          list.split(" ").filter((it) => it).map((pair) => pair.split("=")),
        );
        const shape = { attributes, isStandIn: table === STAND_INS };
        return names.split(" ").map((name) => [name, shape] as const);
      })
    ),
  );
}
