// Rewrites the statements of the nodes that have changed.
//
// The model gathers a node's attributes in one object, however many statements
// gave them. Here each attribute goes back to where it stood, and a new one to
// the first statement that has any.
import type { NodeASTNode, NodeListASTNode } from "../../ast/types.ts";
import { entriesOf } from "../elements/attributes.ts";
import type { Node } from "../elements/node.ts";
import { valueOf } from "../read/reader.ts";
import { scopeOf } from "../store/scope.ts";
import type { NodeStatement } from "../store/statements.ts";
import type { Placement } from "../write/placement.ts";
import { isUnchanged, type OriginalBlock, type State } from "./original.ts";
import { patchComment } from "./patch_comment.ts";
import { areSame, attributesOf, type Wanted } from "./patch_list.ts";
import { type Context, patchStatement, type Piece } from "./patch_statement.ts";

/** A node in a statement of the text. */
interface Member extends Piece {
  readonly statement: NodeStatement;
  readonly state: State;
  readonly start: number;
  wanted: Wanted;
}

/**
 * `kept` are the blocks that are still in their place, and `ids` the nodes that
 * new statements name. Returns the nodes whose attributes are all in place now.
 */
export function patchNodes(
  context: Context,
  kept: Set<OriginalBlock>,
  ids: Set<string>,
  placement: Placement,
): Set<Node> {
  const { graph, blocks, parseAt } = context.original;
  for (const block of blocks.values()) {
    const isKept = kept.has(block);
    block.statements.forEach((statement, at) => {
      if (statement.kind !== "node") return;
      const state = block.states[at]!;
      if (isKept && statement.live && isUnchanged(statement, state)) return;
      ids.add(statement.node.id).add((state[0] as Node).id);
    });
  }

  const found: [NodeASTNode | NodeListASTNode, Member[]][] = [];
  const byNode = new Map<Node, Member[]>();
  for (const { statements, starts, states } of ids.size > 0 ? kept : []) {
    for (let at = 0; at < statements.length; at++) {
      const first = statements[at];
      if (first.kind !== "node" || !ids.has(first.node.id)) continue;
      const start = starts[at];
      const syntax = parseAt(start) as NodeASTNode | NodeListASTNode;
      const pairs = attributesOf(syntax)
        .map(({ key, value }) => [key.value, valueOf(value)] as const);
      const members: Member[] = [];
      while (starts[at - 1] === start) at--;
      for (at--; starts[at + 1] === start;) {
        const statement = statements[++at] as NodeStatement;
        if (!statement.live) continue;
        const { node } = statement;
        const wanted = new Map(pairs);
        const member = {
          statement,
          state: states[at]!,
          start,
          wanted,
          ends: [],
        };
        members.push(member);
        if (!ids.has(node.id)) continue;
        if (!byNode.has(node)) byNode.set(node, []);
        byNode.get(node)!.push(member);
      }
      found.push([syntax, members]);
    }
  }

  const described = new Set<Node>();
  for (const [node, members] of byNode) {
    members.sort((a, b) => a.start - b.start);
    if (scopeOf(graph).index.isDuplicated(node.id)) {
      // Between objects of one id the place decides, so it must be the model's.
      for (const member of members) {
        const describes = placement.describes(member.statement);
        member.wanted = new Map(describes ? entriesOf(node.attributes) : []);
      }
    } else {
      share(node, members);
      described.add(node);
    }
    patchComments(context, node, members);
  }
  for (const [syntax, members] of found) {
    const pieces = piecesOf(members);
    const count = syntax.type === "Node" ? 1 : syntax.targets.length;
    patchStatement(context, syntax, pieces, members.length === count);
  }
  return described;
}

/** Shares a node's attributes out among its statements. */
function share(node: Node, members: Member[]): void {
  const home = homeOf(members);
  const all = new Map(entriesOf(node.attributes));
  const holders = new Map<string, Member>();
  for (const member of members) {
    for (const key of member.wanted.keys()) {
      if (all.has(key)) holders.set(key, member);
      else member.wanted.delete(key);
    }
  }
  for (const [key, value] of all) {
    (holders.get(key) ?? home).wanted.set(key, value);
  }
}

function patchComments(context: Context, node: Node, members: Member[]): void {
  const home = homeOf(members);
  const [old, comment, inside] = home.state;
  // A node that takes another's place has no say in that one's comments.
  const isNew = old.attributes !== node.attributes;
  if (node.comment !== comment && (node.comment || !isNew)) {
    const commented = members.findLast(({ statement }) =>
      context.original.comments.has(statement)
    );
    if (!commented) home.comment = node.comment;
    else {patchComment(
        context,
        commented.statement,
        commented.start,
        node.comment,
      );}
  }
  const now = node.attributes.comment;
  if (now !== inside && (now || !isNew)) {
    for (const member of members) member.inside = "";
    home.inside = now ?? "";
  }
}

function homeOf(members: Member[]): Member {
  return members.find(({ wanted }) => wanted.size > 0) ?? members[0];
}

/** Neighbours in a list that still have the same attributes stay a list. */
function piecesOf(members: Member[]): Piece[] {
  const pieces: Member[] = [];
  let refs: Node[] = [];
  for (const member of members) {
    const last = pieces.at(-1);
    if (
      !last || member.comment || last.inside !== member.inside ||
      !areSame(last.wanted, member.wanted)
    ) pieces.push({ ...member, ends: [{ kind: "list", refs: refs = [] }] });
    refs.push(member.statement.node);
  }
  return pieces;
}
