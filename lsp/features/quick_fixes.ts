import { type CodeAction, CodeActionKind, type Range } from "../protocol.ts";
import { preview } from "../../ast/quote.ts";
import type { Edit } from "../../ast/scan.ts";
import { editDistance } from "../../common/edit_distance.ts";
import type { Finding } from "../../model/check/finding.ts";
import { editDot } from "../../model/edit/edit_dot.ts";
import { spell } from "../../model/edit/style.ts";
import type { DotDocument } from "../document.ts";
import { changeTo } from "../change.ts";
import { diagnosticOf, extentOf } from "./diagnostics.ts";

type Fix = [title: string, edit: Edit];

/** A finding that knows the right word ends with it. */
const SUGGESTION =
  /; (?:did you mean|write|its record spells that) ("(?:[^"\\]|\\.)*")\??$/;

/** The fixes for the findings that touch `range`. */
export function quickFixes(document: DotDocument, range: Range): CodeAction[] {
  const { lines } = document;
  const [from, to] = [lines.offsetAt(range.start), lines.offsetAt(range.end)];
  return document.findings.filter((finding) => {
    const [start, end] = extentOf(document, finding);
    return start <= to && from <= end;
  }).slice(0, 50).flatMap((finding): CodeAction[] => {
    const fix = fixFor(document, finding);
    if (!fix) return [];
    const [title, [start, end, newText]] = fix;
    const edits = [{ range: document.rangeOf([start, end]), newText }];
    return [{
      title,
      kind: CodeActionKind.QuickFix,
      isPreferred: true,
      diagnostics: [diagnosticOf(document, finding)],
      edit: { changes: { [lines.uri]: edits } },
    }];
  });
}

function fixFor(document: DotDocument, finding: Finding): Fix | undefined {
  const [start, end] = extentOf(document, finding);
  const text = document.text.slice(start, end);
  const replace = (newText: string): Fix => [
    `Change to ${newText.length > 40 ? preview(newText) : newText}`,
    [start, end, newText],
  ];
  switch (finding.rule) {
    case "syntax": {
      const right = /^Expected '(->|--)'/.exec(finding.message);
      return right ? replace(right[1]) : undefined;
    }
    case "split-word":
      return replace(`"${text}"`);
    case "missing-compound":
      return setCompound(document, start);
  }
  const suggestion = SUGGESTION.exec(finding.message);
  if (!suggestion) return;
  const value: string = JSON.parse(suggestion[1]);
  const isWhole = /node|cluster|unknown-attribute/.test(finding.rule) ||
    !/[\s,:;=<]/.test(text) || /port/.test(finding.rule) && !text.includes(":");
  if (isWhole) {
    return replace(spell({ value, quoted: false }, text[0] === '"', true));
  }
  // Of a list of styles or colours, or of markup, only the nearest word is wrong.
  const distance = (word: string): number =>
    editDistance(word.toLowerCase(), value.toLowerCase());
  const [word] = [...text.matchAll(/[^\s,:;="'<>]+/g)]
    .filter(([word]) => word !== value && word.length <= 64)
    .sort(([a], [b]) => distance(a) - distance(b));
  if (!word || !/^[\w#/-]+$/.test(value)) return;
  const at = start + word.index;
  return [`Change to ${value}`, [at, at + word[0].length, value]];
}

function setCompound(document: DotDocument, offset: number): Fix | undefined {
  if (document.parsed.errors.length > 0) return;
  let before = document.graphs.indexOf(document.graphAt(offset)[1]!);
  const edited = editDot(document.text, (graph) => {
    if (before-- === 0) graph.set("compound", true);
  });
  return ["Set compound=true", changeTo(document.text, edited)];
}
