import { preview } from "../../ast/quote.ts";
import { describe } from "../../common/describe.ts";
import { checkText } from "../elements/attributes.ts";
import { Node } from "../elements/node.ts";

/** Called at once with what was just made or found. */
export type Callback<Model> = (model: Model) => void;

/** The optional arguments of a builder, which differ by type. */
export interface Arguments<Model> {
  id: string | undefined;
  strict: boolean | undefined;
  attributes: object | undefined;
  callback: Callback<Model> | undefined;
}

/** Sorts the arguments of the function `name` by their types. */
export function sort<Model>(args: unknown[], name: string): Arguments<Model> {
  const found: Arguments<Model> = {
    id: undefined,
    strict: undefined,
    attributes: undefined,
    callback: undefined,
  };
  for (const arg of args) {
    if (arg === undefined || arg === null) continue;
    if (typeof arg === "string" && found.id !== undefined) {
      throw strayLabel(name, arg);
    }
    if (typeof arg === "object") found.attributes ??= arg;
    else if (typeof arg === "function") found.callback ??= arg as () => void;
    else if (typeof arg === "string") found.id ??= arg;
    else if (typeof arg === "boolean") found.strict ??= arg;
    else {
      throw new TypeError(
        `${name} cannot take ${describe(arg)}: an id must be a string`,
      );
    }
  }
  return found;
}

/** Sorts what follows the id of a `node` or the ends of an `edge`. */
export function sortRest<Model>(
  args: unknown[],
  name: string,
): Arguments<Model> {
  const found = sort<Model>(args, name);
  if (found.id !== undefined) throw strayLabel(name, found.id);
  return found;
}

/** Refuses an edge's ends where they would be taken for something else. */
export function refuseEnds(first: unknown, second?: unknown): void {
  const fields = Object(first);
  const pair = [["from", "to"], ["source", "target"], ["tail", "head"]]
    .find((names) => names.every((name) => name in fields));
  const isEnd = typeof first === "string" || first instanceof Node;
  if (!pair && !isEnd) return;
  const ends = (pair?.map((name) => fields[name]) ?? [first, second])
    .map((end) => end instanceof Node ? end.id : end)
    .map((end) => typeof end === "string" ? preview(end) : "…");
  throw new TypeError(
    `An edge's ends must be an array: write edge([${ends.join(", ")}])`,
  );
}

function strayLabel(name: string, text: string): TypeError {
  return new TypeError(
    `${name} takes its attributes as an object: write ` +
      `{ label: ${preview(text)} } in place of ${preview(text)}`,
  );
}

/** The id of a node that is given as itself or by id. */
export function idOf(node: Node | string): string {
  const id = node instanceof Node ? node.id : node;
  if (typeof id !== "string") checkText(id, "A node's id");
  return id;
}

/** Refuses an argument of the method `name` that is no `Class`. */
export function expectModel(
  value: unknown,
  Class: abstract new (...args: never[]) => unknown,
  name: string,
): void {
  if (value instanceof Class) return;
  const noun = name.replace(/^[a-z]+/, "");
  throw new TypeError(
    `${name} takes an instance of ${noun}, not ${describe(value)}`,
  );
}
