// What users see as `AST`.
export {
  Compiler,
  parse,
  type ParseOption,
  type ParseResults,
  type Rule,
  stringify,
  type StringifyOption,
} from "./text.ts";
export * from "./tree.ts";
