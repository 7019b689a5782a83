import { seeded } from "../support/random.ts";

/** The folders of `project`, each of which uses the next two. */
export const FOLDERS = ["app", "ui", "forms", "store", "net", "util"];

/**
 * 133 files in six folders. `app/main.js` uses all of `ui`, and every file
 * outside `util` uses `util/f0.js`. Two files of `net` use each other.
 */
export function project(more = "") {
  const lines = [];
  const edge = (tail, head) =>
    lines.push(`"src/${tail}.js" -> "src/${head}.js"`);
  FOLDERS.forEach((folder, at) => {
    for (let file = 0; file < 22; file++) {
      const own = `${folder}/f${file}`;
      if (file > 0 && folder !== "util") edge(own, `${folder}/f${file >> 1}`);
      if (at < 5 || file > 0) edge(own, "util/f0");
      if (at < 5 && file > 0) edge(own, `${FOLDERS[at + 1]}/f${file}`);
      if (at < 3 && file % 7 === 1) edge(own, `${FOLDERS[at + 2]}/f${file}`);
      if (at === 1) edge("app/main", own);
    }
  });
  edge("net/f1", "net/f2");
  return `digraph { node [shape=box]
    "src/ui/f3.js" [shape=ellipse style=filled fillcolor="#ff0000" URL="#docs"]
    ${lines.join("\n")}
    ${more} }`;
}

/** A graph with clusters, shapes, loops, labels and awkward ids, by a seed. */
export function tangle(seed) {
  const { chance, pick } = seeded(seed);
  const size = pick([3, 12, 45, 130]), directed = chance(0.75);
  const style = pick([
    (at) => `d${at % 5}/s${at % 3}/f${at}.c`,
    (at) => `n<${at}>&'`,
  ]);
  const ids = Array.from(
    { length: size },
    (_, at) => JSON.stringify(style(at)),
  );
  const shapes = [
    "box",
    "ellipse",
    "diamond",
    "point",
    "plain",
    "note",
    "doublecircle",
  ];
  const nodes = ids.map((id) =>
    chance(0.1)
      ? `${id} [shape=record label="<p>a|b"]`
      : `${id} [shape=${pick(shapes)}]`
  );
  const clustered = chance(0.5)
    ? `subgraph cluster_a { label="A & <B>"; ${nodes[0]}
        subgraph cluster_b { style=filled; ${
      nodes.slice(1, size >> 1).join(";")
    } } }`
    : "";
  const looks = [
    "",
    "",
    "",
    "[label=x]",
    "[dir=both]",
    "[color=red style=dashed]",
    "[style=invis]",
  ];
  const edges = Array.from(
    { length: Math.round(size * pick([0.7, 2])) },
    () => `${pick(ids)} ${directed ? "->" : "--"} ${pick(ids)} ${pick(looks)}`,
  );
  return `${directed ? "di" : ""}graph { ${clustered} ${nodes.join(";")} ${
    edges.join(";")
  } }`;
}
