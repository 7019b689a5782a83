/**
 * Reads `\"` as a quote. Both ts-graphviz and graphviz-node copy it into DOT
 * as it is, so programs written for them escape quotes by hand.
 */
export function unescapeQuotes(text: string): string {
  if (!text.includes('\\"')) return text;
  return text.replace(/\\[\\"]/g, (pair) => pair === '\\"' ? '"' : pair);
}
