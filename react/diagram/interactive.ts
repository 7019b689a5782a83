// Loaded on first use, as the way from this folder to the viewer.
export { factsOf } from "../../adapter/html/facts.ts";
// @ts-types="./explorer.d.ts"
export { Explorer } from "../../viewer/explorer.ts";
export { checkOptions } from "../../viewer/options.ts";
