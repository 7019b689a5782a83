// Tells Mermaid's kinds of diagram apart by their first word.

/** Front matter, whose content is the first group. */
export const FRONT_MATTER = /^\s*---[ \t]*\r?\n([^]*?\n)??[ \t]*---[ \t]*\r?\n/;

const FLOWCHART =
  /(?:flowchart(?:-elk)?(?=[ \t]*(?:[;\r\n]|$))|(?:flowchart(?:-elk)?|graph)[ \t]+(?:TB|TD|BT|LR|RL|[<>^v])(?=[ \t]*(?:[;\r\n]|%%|$)))/y;

/** Plain words count only alone on their line, since a list of edges may have them. */
const OTHER =
  /(?:(?:sequence|class|state|er|requirement)Diagram(?:-v2)?|(?:quadrantChart|gitGraph|C4[A-Z][a-z]+|[a-zA-Z]+-beta))(?=[\s:;]|$)|pie(?=[ \t]+(?:title|showData)\b)|timeline(?=[ \t]+(?:LR|TD)\b)|xychart(?=[ \t]+(?:horizontal|vertical)\b)|(?:pie|gantt|journey|mindmap|timeline|kanban|sankey|xychart|block|packet|architecture|treemap|radar|zenuml|info|requirement|ishikawa|eventmodeling|swimlane)(?=[ \t]*(?:[\r\n]|$))/y;

/** Where the first word is, past front matter, comments and directives. */
export function firstWordAt(text: string): number {
  const skip = /\s+|%%\{(?:(?!%%)[^])*?\}%%|%%.*/y;
  let at = skip.lastIndex = FRONT_MATTER.exec(text)?.[0].length ?? 0;
  while (skip.test(text)) at = skip.lastIndex;
  return at;
}

/** `"flowchart"`, or the word that starts another kind of diagram. */
export function diagramKind(text: string): string | undefined {
  FLOWCHART.lastIndex = OTHER.lastIndex = firstWordAt(text);
  return FLOWCHART.test(text) ? "flowchart" : OTHER.exec(text)?.[0];
}
