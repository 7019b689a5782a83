import assert from "node:assert/strict";
import { Component } from "react";
import { renderToDot } from "../../react/mod.ts";
import { run } from "../support/graphviz.ts";

/**
 * What the installed Graphviz draws, without a warning: the graph, its
 * subgraphs and nodes by name, and its edges. `text` is what a label shows.
 */
export function drawn(dot) {
  const { status, stdout, stderr } = run("dot", ["-Tjson"], dot);
  assert.deepEqual([status, stderr], [0, ""], dot);
  const graph = JSON.parse(stdout);
  const { objects = [], edges = [], _subgraph_cnt: count } = graph;
  const nameOf = (index) => objects[index].name;
  for (const item of [graph, ...objects, ...edges]) {
    item.text = ["_ldraw_", "_tldraw_", "_hldraw_"]
      .flatMap((key) => item[key] ?? [])
      .filter(({ op }) => op === "T").map(({ text }) => text);
    item.members = item.nodes?.map(nameOf) ?? [];
  }
  for (const edge of edges) edge.ends = [edge.tail, edge.head].map(nameOf);
  const byName = (items) => Object.fromEntries(items.map((o) => [o.name, o]));
  return {
    graph,
    subgraphs: byName(objects.slice(0, count)),
    nodes: byName(objects.slice(count)),
    edges,
  };
}

export async function draw(element, options?) {
  return drawn(await renderToDot(element, options));
}

export const ids = (models) => models.map(({ id }) => id);

export const later = (value?, ms = 5) =>
  new Promise((resolve) => setTimeout(resolve, ms, value));

export class Boundary extends Component {
  state = { error: undefined };

  static getDerivedStateFromError(error) {
    return { error };
  }

  render() {
    const { error } = this.state;
    return error ? this.props.fallback(error) : this.props.children;
  }
}
