// How a picture shows what was added, removed and changed: by a sign, a kind of
// line and a colour, so that it can be read in grey too.
import type { Pair } from "../../model/internal.ts";
import { HtmlLabel } from "../../model/labels/label.ts";
import { asGiven } from "../graph/data_text.ts";
import { type Kind, overlay, type Settings, unset } from "../graph/settings.ts";

export type Status = "added" | "removed" | "changed";

const MARKS = {
  added: { sign: "+", line: "bold", color: "#1a7f37", fill: "#dafbe1" },
  removed: { sign: "−", line: "dashed", color: "#cf222e", fill: "#ffebe9" },
  changed: { sign: "~", line: "dotted", color: "#9a6700", fill: "#fff8c5" },
};

/** The attributes of a node, edge or cluster with a mark. `details` is its tooltip. */
export function marked(
  kind: Kind,
  attributes: Settings,
  status: Status,
  details: string[] = [],
): Settings {
  const { sign, line, color, fill } = MARKS[status];
  const text = (key: string): string => String(attributes.get(key) ?? "");
  const styles = text("style").match(/\b(rounded|diagonals)\b/g) ?? [];
  const pairs: Pair[] = [
    signed(kind, attributes, sign),
    ["style", [...styles, line, ...kind === "Node" ? ["filled"] : []].join()],
    ["color", color],
    ["fontcolor", color],
    ["penwidth", 2],
    ["class", `${text("class")} ${status}`.trim()],
    ["tooltip", asGiven("tooltip", [status, ...details].join("\n"))],
  ];
  if (kind === "Node") pairs.push(["fillcolor", fill]);
  else if (attributes.has("fillcolor")) pairs.push(["fillcolor", color]);
  if (attributes.has("pencolor")) pairs.push(["pencolor", color]);
  return overlay(attributes, pairs);
}

/** The sign starts the label, or stands beside a node whose label has a structure. */
function signed(kind: Kind, attributes: Settings, sign: string): Pair {
  const label = attributes.get("label") ?? unset(kind, "label");
  const shape = kind === "Node" ? String(attributes.get("shape")) : "";
  const isTable = label instanceof HtmlLabel &&
    /<(table|img)/i.test(label.markup);
  const key = isTable || /^(M?record|point)$/.test(shape) ? "xlabel" : "label";
  const old = key === "label" ? label : attributes.get(key) ?? "";
  if (!(old instanceof HtmlLabel)) {
    return [key, old === "" ? sign : `${sign} ${old}`];
  }
  // Graphviz allows no text beside a table.
  if (/<(table|img)/i.test(old.markup)) return [key, old];
  return [key, new HtmlLabel(`${sign} ${old.markup}`)];
}
