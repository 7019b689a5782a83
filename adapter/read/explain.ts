import type { ASTNode, GraphASTNode } from "../../ast/types.ts";
import { attributesOf } from "./attributes_of.ts";
import type { Input } from "./read_source.ts";
import { RenderError } from "../render_error.ts";

/**
 * Adds what our parser knows to Graphviz's error: for bad syntax the cause and
 * the place, and for a bad HTML-like label its line in the source. With no
 * `error`, Graphviz let the input's fault pass.
 */
export function explain(error: unknown, { graph, fault }: Input): unknown {
  if (error !== undefined && !(error instanceof RenderError)) return error;
  const messages = error?.messages ?? [];
  if (fault) {
    const { line } = fault as { line?: number };
    const said = messages.length ? `\nGraphviz: ${error?.message}` : "";
    const details = { messages, line, cause: fault };
    return new RenderError(fault.message + said, details);
  }
  const line = graph && lineOfLabel(graph, messages[0] ?? "");
  if (!line) return error;
  const message = `Bad HTML-like label at line ${line}: ${error?.message}`;
  return new RenderError(message, { messages, line });
}

/** Graphviz counts a label's lines from the label's start. */
function lineOfLabel(graph: GraphASTNode, message: string): number | undefined {
  const owner = /^in label of (?:node (.*)|edge (.*)|graph .*)$/m.exec(message);
  if (!owner) return undefined;
  const labels = attributesOf(graph)
    .filter(({ attribute }) => attribute.value.quoted === "html");
  const suspects = labels.length === 1
    ? labels
    : labels.filter(({ parent }) => nameOf(parent) === (owner[1] ?? owner[2]));
  if (suspects.length !== 1) return undefined;
  const within = Number(/ line (\d+)/.exec(message)?.[1] ?? 1);
  return suspects[0].attribute.value.location!.start.line + within - 1;

  function nameOf(node: ASTNode): string | null {
    if (node.type === "Node" || node.type === "NodeRef") return node.id.value;
    if (node.type !== "Edge") return null;
    return node.targets.map(nameOf).join(graph.directed ? " -> " : " -- ");
  }
}
