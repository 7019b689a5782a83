export { check, type CheckOptions } from "./check.ts";
export type { Finding } from "./finding.ts";
