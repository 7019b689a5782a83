import type { Input } from "../input/input.ts";

/** The names and numbers that lead to a value. */
export type Path = readonly (string | number)[];

/** Parsed JSON, JSON Lines or YAML. */
export interface Document {
  input: Input;
  value: unknown;
  /** Where a value is, or the nearest around it. It may take a pass over the text. */
  offsetOf(path: Path): number;
  /** The outermost object's names in their order, which it loses for numbers. */
  names(): string[];
}

export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function failAt(document: Document, reason: string, path: Path): never {
  return document.input.fail(reason, document.offsetOf(path));
}

/** The fields that have a value, as text. */
export function fieldsOf(
  data: Data,
  isLeftOut: (name: string, value: unknown) => boolean = () => false,
): [string, string][] {
  return Object.entries(data)
    .filter(([name, value]) => value !== null && !isLeftOut(name, value))
    .map(([name, value]) => [name, textOf(value)]);
}

export function textOf(value: unknown): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
