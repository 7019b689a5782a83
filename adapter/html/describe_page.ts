import { resolveDot } from "../../model/resolve/resolve_syntax.ts";
import { Graph } from "../../viewer/graph/graph.ts";
import { Atlas, SCREEN } from "../../viewer/views/atlas.ts";

import { placeOf } from "../../viewer/views/place.ts";
import type { RenderOptions } from "../options.ts";
import { factsIn } from "./facts.ts";

/** What a page is made from. */
export interface PageSource {
  /** The finished picture of `dot`, from its root element on. */
  svg: string;
  dot: string;
  samples?: number[] | undefined;
  start?: RenderOptions["start"];
}

/** A page's title, its first picture, and its facts as JSON. This may run in a worker. */
export function describePage(
  { svg, dot, samples, start }: PageSource,
): { title: string; picture: string; facts: string } {
  const graph = resolveDot(dot), facts = factsIn(graph, samples);
  const { id, attributes } = graph.root;
  const { value: label = "", quoted } = attributes.get("label")?.value ?? {};
  const isCaption = quoted !== "html" && /^[^\\]{1,80}$/.test(label);
  const known = new Graph(facts);
  start ??= samples || known.isLarge ? "overview" : "whole";
  let picture = svg;
  if (start === "overview") {
    const atlas = new Atlas(known, () => svg);
    picture = atlas.leafOf(placeOf(start).view, SCREEN).sketch!.svg;
    facts.drawing = svg;
  }
  return {
    title: (isCaption ? label : id) || "Graph",
    picture,
    // Only these can end a script, or keep it from ending.
    facts: JSON.stringify(facts).replace(/<(?=\/?script|!--)/gi, "\\u003c"),
  };
}
