// The installed and the embedded Graphviz, which differ, side by side.
import assert from "node:assert/strict";
import { instance } from "@viz-js/viz";
import { run } from "../../support/graphviz.ts";

let viz;

/** What each engine makes of `source`: `{ engine, output, messages }`. */
export async function onBothEngines(source, format = "svg") {
  viz ??= await instance();
  const system = run("dot", [`-T${format}`], source);
  const embedded = viz.render(source, { format });
  return [
    { engine: "system", output: system.stdout, messages: system.stderr },
    {
      engine: "embedded",
      output: embedded.output ?? "",
      messages: embedded.errors.map(({ message }) => message)
        // The embedded engine has no fonts to measure, and says so.
        .filter((message) => !/no value for width|hard-coded/.test(message))
        .join("\n"),
    },
  ];
}

/** Decodes the entities that Graphviz writes into SVG. */
export function decodeXml(xml) {
  const named = { amp: "&", lt: "<", gt: ">", quot: '"' };
  return xml.replace(
    /&(?:#(\d+)|(\w+));/g,
    (_, code, name) => code ? String.fromCodePoint(+code) : named[name],
  );
}

/** The runs of text that each node of an SVG draws, by node name. */
export function drawnText(svg) {
  const nodes = svg.matchAll(
    /class="node"[^>]*>\s*<title>(.*?)<\/title>([^]*?)(?=class="node"|<\/svg>)/g,
  );
  return new Map(Array.from(nodes, ([, name, body]) => [
    decodeXml(name),
    // Graphviz writes the later spaces of a run as no-break spaces.
    Array.from(
      body.matchAll(/<text[^>]*>([^<]*)<\/text>/g),
      ([, run]) => decodeXml(run).replaceAll("\u00a0", " "),
    ),
  ]));
}

/** Asserts that both engines draw each `[attributes, runs]` as those runs. */
export async function assertDraws(cases) {
  const nodes = cases.map(([attributes], at) => `n${at} [${attributes}]`);
  const source = `digraph G { layout=osage\n${nodes.join("\n")} }`;
  for (const { engine, output, messages } of await onBothEngines(source)) {
    assert.equal(messages, "", engine);
    const drawn = drawnText(output);
    cases.forEach(([attributes, runs], at) =>
      assert.deepEqual(drawn.get(`n${at}`), runs, `${engine}: ${attributes}`)
    );
  }
}

/** The lines of `data` that have something to draw. */
export const lines = (data) => data.split("\n").filter(Boolean);

/** The same in a label that is no HTML, where an empty first line is a space. */
export const plainLines = (data) => lines(data.replace(/^\n/, " \n"));

/** A label that is no HTML, as DOT. */
export const quoted = (label) => `"${String(label).replaceAll('"', '\\"')}"`;
