import type { RootGraph } from "../graph/root_graph.ts";
import type { Statement } from "../store/statements.ts";
import type { Context } from "./patch_statement.ts";

/** Replaces, removes or adds the comment above `owner`, which is at `start`. */
export function patchComment(
  { original, patch, style }: Context,
  owner: Statement | RootGraph,
  start: number,
  comment: string | undefined,
): void {
  const old = original.comments.get(owner);
  if (!comment) return old && patch.remove(old);
  if (!old) {
    const indent = patch.indentAt(start);
    return patch.insert(
      start,
      style.comment(comment, indent) + style.gap(indent),
    );
  }
  const endsLine = /[\r\n]/.test(patch.text[old[1]]);
  const indent = endsLine ? patch.indentAt(old[0]) : undefined;
  patch.replace(old, style.comment(comment, indent));
}
