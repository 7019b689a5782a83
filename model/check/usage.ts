import { stylesOf } from "./shapes_and_styles.ts";
import { setting, type Thing, valueOf } from "./things.ts";

/** Whether Graphviz looks at the attribute, and so would complain of it. */
export function isUsed(
  key: string,
  thing: Thing,
  directed: boolean,
): boolean {
  const has = (name: string) => setting(thing, name) !== undefined;
  const styles = stylesOf(valueOf(thing, "style"));
  const shape = valueOf(thing, "shape");
  const dir = valueOf(thing, "dir") || (directed ? "forward" : "none");
  if (thing.kind === "subgraph" && !thing.members.size) return false;
  if (thing.kind === "edge" && thing.ends.some((end) => !end.length)) {
    return false;
  }
  if (key === "arrowhead") return dir === "forward" || dir === "both";
  if (key === "arrowtail") return dir === "back" || dir === "both";
  if (key === "shape" || key.endsWith("label")) return true;
  if (styles.includes("invis") || styles.includes("invisible")) return false;
  switch (key) {
    case "style":
      return thing.kind !== "graph" && shape !== "point";
    case "color":
      return thing.kind === "subgraph"
        ? !has("pencolor")
        : !/^plain|^none$/.test(shape);
    case "fillcolor":
      return thing.kind !== "edge" && styles.includes("filled");
    case "bgcolor":
      return thing.kind === "graph" || !styles.includes("filled");
    case "pencolor":
      return thing.kind === "subgraph";
    case "fontcolor":
      return setting(thing, "label")?.value.quoted !== "html" &&
        shape !== "point" &&
        (has("label") ||
          thing.kind === "node" && !thing.own.has("label") &&
            !thing.inherited.has("label"));
    case "labelfontcolor":
      return has("headlabel") || has("taillabel");
    default:
      return true;
  }
}
