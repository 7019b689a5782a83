import { preview } from "../../ast/quote.ts";
import type { ASTNode } from "../../ast/types.ts";
import { didYouMean } from "../../common/did_you_mean.ts";
import { isTrue } from "../attributes/is_true.ts";
import { COMPASS } from "../attributes/table.ts";
import { recordPortName } from "../labels/record.ts";
import { isRecord } from "./attributes.ts";
import { error, type Problem, warning } from "./finding.ts";
import { htmlPorts } from "./html_label.ts";
import { readRecord } from "./record_label.ts";
import type { Report } from "./report.ts";
import {
  type EdgeEnd,
  type EdgeThing,
  type GraphThing,
  isCluster,
  type OwnSettings,
  setting,
  type Thing,
  type Things,
  valueOf,
} from "./things.ts";

/** Checks the ports and clusters at which edges end. */
export function checkEdges(graph: Things, report: Report): void {
  const clusters = new Map(
    graph.scopes.filter(isCluster).map((scope) => [scope.name ?? "", scope]),
  );
  const ports = new Map<Thing, Ports | undefined>();
  const checkPort = (
    id: string,
    port: string,
    place: ASTNode,
    edges: EdgeThing,
  ) => {
    const node = graph.nodes.get(id)!;
    if (!ports.has(node)) ports.set(node, portsOf(node));
    report.add(portProblems(id, port, ports.get(node)), place, edges);
  };
  for (const edges of graph.edges) {
    if (!namesPortOrCluster(edges)) continue;
    for (let link = 1; link < edges.ends.length; link++) {
      const [tails, heads] = [edges.ends[link - 1], edges.ends[link]];
      if (!tails.length || !heads.length) continue;
      for (
        const [side, near, far] of [["tail", tails, heads], [
          "head",
          heads,
          tails,
        ]] as const
      ) {
        // A port in the edge's own list wins over one after the id, and that
        // over a default.
        const attribute = setting(edges, `${side}port`);
        for (const { id, port } of near) {
          if (port && !edges.own.has(`${side}port`)) {
            checkPort(id, port.value, port, edges);
          } else if (attribute) {
            checkPort(id, attribute.value.value, attribute.value, edges);
          }
        }
        const clip = setting(edges, `l${side}`)?.value;
        if (clip) {
          report.add(
            clipProblems(graph, clusters, side, clip.value, near, far),
            clip,
            edges,
          );
        }
      }
    }
  }
}

function namesPortOrCluster({ own, inherited, ends }: EdgeThing): boolean {
  for (const group of ends) for (const { port } of group) if (port) return true;
  return hasEndKey(own) || hasEndKey(inherited);
}

function hasEndKey(settings: OwnSettings): boolean {
  return settings.size > 0 &&
    (settings.has("tailport") || settings.has("headport") ||
      settings.has("ltail") || settings.has("lhead"));
}

/** The ports that an edge can name on `node`, as its label spells them. */
export function portNames(node: Thing): string[] {
  const { names = [], caseless } = portsOf(node) ?? {};
  return caseless
    ? htmlPorts(valueOf(node, "label"))!
    : [...names].filter((name) => name === name.trim());
}

/** A node's ports. Graphviz ignores case in HTML-like labels only. */
interface Ports {
  names: Set<string>;
  caseless?: boolean;
  hint?: string;
}

/** Nothing if the label is bad, which has a finding of its own. */
function portsOf(node: Thing): Ports | undefined {
  const { value = "", quoted } = setting(node, "label")?.value ?? {};
  if (quoted === "html") {
    if (isRecord(node)) {
      return {
        names: new Set(),
        hint:
          "; a record shape hides the ports of an HTML-like label, so use shape=plain",
      };
    }
    const names = htmlPorts(value)?.map((name) => name.toLowerCase());
    return names && { names: new Set(names), caseless: true };
  }
  const { ports, problems } = readRecord(value);
  if (!isRecord(node)) {
    return {
      names: new Set(),
      hint: ports.length ? "; its label has ports only with shape=record" : "",
    };
  }
  return problems.some(({ severity }) => severity === "error")
    ? undefined
    : { names: new Set(ports) };
}

function portProblems(id: string, port: string, ports?: Ports): Problem[] {
  if (!ports) return [];
  const [, name, compass] = /^([^:]*):?([^]*)$/.exec(port)!;
  const isCompass = (word: string) =>
    word === "" || word === "center" || COMPASS.includes(word);
  // Graphviz takes any word that starts like `c` or `_` for that compass point.
  const reportFor = (word: string) => /^[c_]/.test(word) ? warning : error;
  if (ports.names.has(ports.caseless ? name.toLowerCase() : name)) {
    return isCompass(compass) ? [] : [
      reportFor(compass)(
        "unknown-port",
        `Unknown compass point ${preview(compass)}${
          didYouMean(compass, COMPASS)
        }`,
      ),
    ];
  }
  if (isCompass(name)) return [];
  const encoded = recordPortName(port);
  const hint = ports.hint ||
    (ports.names.has(encoded)
      ? `; its record spells that ${JSON.stringify(encoded)}`
      : didYouMean(name, [...namesIfFew(ports.names), ...COMPASS]));
  return [
    reportFor(name)(
      "unknown-port",
      `Node ${preview(id)} has no port ${preview(name)}${hint}`,
    ),
  ];
}

function clipProblems(
  { root }: Things,
  clusters: Map<string, GraphThing>,
  side: "head" | "tail",
  name: string,
  near: EdgeEnd[],
  far: EdgeEnd[],
): Problem[] {
  const compound = isTrue(valueOf(root, "compound"));
  const report = compound && /^(?:dot)?$/.test(valueOf(root, "layout"))
    ? error
    : warning;
  const problems = compound ? [] : [
    warning(
      "missing-compound",
      `l${side} has no effect unless the graph sets compound=true`,
    ),
  ];
  const members = clusters.get(name)?.members;
  if (!members) {
    const hint = didYouMean(name, namesIfFew(clusters)) ||
      (clusters.has(`cluster_${name}`)
        ? `; did you mean ${preview(`cluster_${name}`)}?`
        : "");
    problems.push(
      report(
        "unknown-cluster",
        `l${side} names ${preview(name)}, which is no cluster${hint}`,
      ),
    );
  } else if (
    near.some(({ id }) => !members.has(id)) ||
    far.some(({ id }) => members.has(id))
  ) {
    problems.push(
      warning(
        "outside-cluster",
        `l${side} needs the ${side} inside ${
          preview(name)
        }, and the other end outside it`,
      ),
    );
  }
  return problems;
}

/** Searching the graph's own names for each of its mistakes would be quadratic. */
function namesIfFew(
  names: ReadonlySet<string> | ReadonlyMap<string, unknown>,
): Iterable<string> {
  return names.size <= 200 ? names.keys() : [];
}
