import { type Diagnostic, DiagnosticSeverity } from "../protocol.ts";
import { type Span, spanOf } from "../../ast/patch.ts";
import type { Finding } from "../../model/check/finding.ts";
import type { DotDocument } from "../document.ts";

/** More than this would slow the editor down, and help nobody. */
const MOST = 1000;

/** What `check` finds. Of too many, the errors come first. */
export function diagnostics(document: DotDocument): Diagnostic[] {
  let { findings } = document;
  if (findings.length > MOST) {
    const rank = ({ rule, severity }: Finding): number =>
      rule === "syntax" ? 0 : severity === "error" ? 1 : 2;
    findings = findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST);
  }
  return findings.map((finding) => diagnosticOf(document, finding));
}

export function diagnosticOf(
  document: DotDocument,
  finding: Finding,
): Diagnostic {
  const { Error, Warning } = DiagnosticSeverity;
  return {
    range: document.rangeOf(extentOf(document, finding)),
    severity: finding.severity === "error" ? Error : Warning,
    source: "dotloom",
    code: finding.rule,
    message: finding.message,
  };
}

/** What a finding underlines. A syntax error is a point, so it gets its token. */
export function extentOf(document: DotDocument, finding: Finding): Span {
  const [start, end] = spanOf(finding);
  if (start < end) return [start, end];
  const scanner = document.scanFrom(start);
  scanner.next();
  return [start, start + scanner.text.split(/[\r\n]/, 1)[0].length];
}
