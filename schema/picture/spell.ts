import type { TypeShape } from "../types.ts";

/** How many members of a list are spelled, and how many levels of nesting. */
const MAX_MEMBERS = 4;
const MAX_DEPTH = 4;
/** The length past which a list takes no further member. */
const LIST_WIDTH = 34;

/**
 * A shape in one short line, much as TypeScript writes it. The struct
 * `unfolded` has its fields shown elsewhere.
 */
export function spell(
  shape: TypeShape,
  labelOf = (name: string): string => name,
  unfolded?: TypeShape,
  depth = 0,
): string {
  const inner = (part: TypeShape): string =>
    depth < MAX_DEPTH ? spell(part, labelOf, unfolded, depth + 1) : "…";
  const tight = (part: TypeShape): string =>
    isLoose(part) ? `(${inner(part)})` : inner(part);
  switch (shape.kind) {
    case "scalar":
    case "unresolved":
      return shape.name;
    case "reference":
      return labelOf(shape.name) + (shape.path ? `.${shape.path}` : "");
    case "enum":
      return list(shape.values, " | ", (value) => clip(value, LIST_WIDTH));
    case "struct":
      if (shape === unfolded) return "object";
      if (!shape.fields.length) return "{}";
      return `{ ${list(shape.fields, ", ", ({ name }) => name)} }`;
    case "array":
      return `${tight(shape.items)}[]`;
    case "tuple": {
      const items = shape.items.length ? [list(shape.items, ", ", inner)] : [];
      if (shape.rest) items.push(`...${tight(shape.rest)}[]`);
      return `[${items.join(", ")}]`;
    }
    case "dictionary":
      return `Record<${inner(shape.keys)}, ${inner(shape.values)}>`;
    case "alternatives":
      return list(shape.options, " | ", inner);
    case "intersection":
      if (shape.parts.length === 1) return inner(shape.parts[0]);
      return list(shape.parts, " & ", tight) || "any";
    case "condition":
      return `${shape.keyword} ${tight(shape.shape)}`;
    case "custom":
      if (!shape.args.length) return shape.name;
      return `${shape.name}(${list(shape.args, ", ", inner)})`;
  }
}

/** `text` in at most `length` characters. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

function list<Member>(
  members: readonly Member[],
  separator: string,
  spellMember: (member: Member) => string,
): string {
  let line = "";
  for (const [index, member] of members.entries()) {
    const next = spellMember(member);
    const isFull = index >= MAX_MEMBERS ||
      line.length + next.length > LIST_WIDTH;
    // Leaving out a last `null` would save no room.
    const isBrief = index === members.length - 1 && next.length <= 7;
    if (index > 1 && isFull && !isBrief) return `${line}${separator}…`;
    line += index ? separator + next : next;
  }
  return line;
}

/** Whether a shape needs parentheses to stand inside another. */
function isLoose(shape: TypeShape): boolean {
  return shape.kind === "alternatives" ||
    (shape.kind === "enum" && shape.values.length > 1) ||
    (shape.kind === "intersection" && shape.parts.length > 1);
}
