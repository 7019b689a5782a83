import { preview } from "../../ast/quote.ts";
import { error, type Problem, warning } from "./finding.ts";

/** What Graphviz makes of a label in record notation. */
export interface RecordReading {
  ports: string[];
  problems: Problem[];
}

/** Reads a record's label as Graphviz does, up to its first fault. */
export function readRecord(label: string): RecordReading {
  const ports: string[] = [];
  const problems: Problem[] = [];
  const stop = (fault: string, report = error) => {
    problems.push(
      report("invalid-record", `The record ${preview(label)} ${fault}`),
    );
    return { ports, problems };
  };
  let depth = 0;
  let port: string | undefined;
  let has = { port: false, text: false, fields: false };
  for (const [token] of label.matchAll(/\\[^]|[^\\{}|<>]+|[^]/g)) {
    if (port !== undefined && token !== ">") {
      if (/^[{}|<]$/.test(token)) return stop("has a < that no > closes");
      port += token.replace(/^\\(?=[{}|<> ])| +(?= )/g, "");
    } else if (token === ">") {
      if (port === undefined) {
        return stop("has a > that closes no port; write \\> to draw one");
      }
      if (/\\|\P{ASCII}/u.test(port)) {
        stop(
          `has the port ${
            preview(port)
          }, but Graphviz garbles a port with a backslash or a character past ASCII`,
          warning,
        );
      } else ports.push(port.trim(), port);
      port = undefined;
    } else if (token === "<") {
      if (has.port || has.fields) {
        return stop("has a < where no port can start; write \\< to draw one");
      }
      has.port = true;
      port = "";
    } else if (token === "{" || token === "|" || token === "}") {
      if (token === "{" && (has.port || has.text || has.fields)) {
        return stop(
          "has a { in the middle of a field; put | before it, or write \\{ to draw one",
        );
      }
      if (token !== "|") depth += token === "{" ? 1 : -1;
      if (depth < 0) {
        return stop(
          "has a } that closes nothing, and Graphviz drops the rest",
          warning,
        );
      }
      has = { port: false, text: false, fields: token === "}" };
    } else if (/[^\0- ]/.test(token) && token !== "\\ ") {
      if (has.fields) return stop("has text after a }; put | before it");
      has.text = true;
    }
  }
  if (port !== undefined) return stop("has a < that no > closes");
  return depth ? stop("has a { that no } closes") : { ports, problems };
}
