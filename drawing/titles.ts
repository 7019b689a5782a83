// The titles of groups, as Graphviz writes them.

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "-": "&#45;",
  " ": "&#160;",
};

/** It keeps what looks like an entity, and guards each space after another. */
const SIGN = /&(?![a-zA-Z]*;|#\d*;|#[xX][\da-fA-F]*;)|[<>"'-]|(?<= ) /g;

/** A name as XML. */
export function titleOf(name: string): string {
  return name.replace(SIGN, (sign) => ENTITIES[sign]);
}

/** An edge's title, from its nodes' titles and its `tailport` and `headport`. */
export function edgeTitle(
  tail: string,
  head: string,
  directed: boolean | undefined,
  tailPort = "",
  headPort = "",
): string {
  const operator = directed ? "&#45;&gt;" : "&#45;&#45;";
  return tail + portTitle(tailPort) + operator + head + portTitle(headPort);
}

/** Of a port with a compass point, only the point is named. */
function portTitle(port: string): string {
  const name = port && port.slice(port.indexOf(":") + 1);
  return name && `:${titleOf(name)}`;
}
