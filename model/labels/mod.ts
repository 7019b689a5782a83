export { html, type HtmlTemplate } from "./html.ts";
export { HtmlLabel, RecordLabel } from "./label.ts";
export { record } from "./record.ts";
export type { LabelContent } from "./template.ts";
export { text } from "./text.ts";
export { wrap, type WrapOptions } from "./wrap.ts";
