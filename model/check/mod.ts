export type { Limits } from "../../ast/limits.ts";
export type { FilePosition, FileRange } from "../../ast/types.ts";
export { check, type CheckOptions } from "./check.ts";
export type { Finding } from "./finding.ts";
