import { type Edit, scan, splice } from "../../ast/scan.ts";

/**
 * Writes the options that are attributes into the DOT, so that they mean the
 * same to both engines and no value passes through a command line. They go
 * before the first statement, and again after the graph's own top-level
 * attributes, which they beat. Line numbers stay as they were.
 */
export function overrideAttributes(dot: string, statements: string): string {
  if (!statements) return dot;
  const edits: Edit[] = [];
  const insertAt = (offset: number) => edits.push([offset, offset, statements]);
  let due = true;
  const [graph] = scan(dot, {
    statement({ type, location }, depth): void {
      if (depth > 0) return;
      const isSetting = type === "Attribute" || type === "AttributeList";
      if (due && !isSetting) insertAt(location!.start.offset);
      due = isSetting;
    },
  });
  if (due) insertAt(graph.end.offset - 1);
  return splice(dot, edits);
}
