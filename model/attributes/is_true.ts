/** Whether Graphviz reads `value` as true. Of a number it reads the first digits. */
export function isTrue(value: unknown): boolean {
  return /^(?:true$|yes$|0*[1-9])/i.test(String(value));
}
