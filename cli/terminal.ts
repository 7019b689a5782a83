import process from "node:process";
import { variableOf } from "../adapter/host/runtime.ts";
import { visible } from "../ast/syntax_error.ts";
import { type Diagnostic, formatDiagnostic } from "./diagnostic.ts";
import {
  ClosedPipe,
  FileError,
  inFile,
  messageOf,
  type Place,
  UsageError,
} from "./errors.ts";

/** Results go to standard output, and all else to standard error. */
export class Terminal {
  /** Whether an error was reported. */
  failed = false;
  /** The exit status with an error, and without one. */
  failureStatus = 1;
  status = 0;
  /** Whether to show nothing but results and errors. */
  quiet = false;
  #progress = "";

  /** Writes a result, and waits until the reader has taken it. */
  async print(data: string | Uint8Array): Promise<void> {
    if (process.stdout.isTTY) this.progress("");
    try {
      await new Promise<void>((resolve, reject) => {
        process.stdout.write(
          data,
          (error) => error ? reject(error) : resolve(),
        );
      });
    } catch (error) {
      if (Object(error).code === "EPIPE") throw new ClosedPipe();
      throw inFile(error, "<stdout>");
    }
  }

  /** Writes a diagnostic that is itself the result. */
  printDiagnostic(diagnostic: Diagnostic): Promise<void> {
    return this.print(formatDiagnostic(diagnostic, isColored(process.stdout)));
  }

  /** Reports an error, which the exit status will show. */
  fail(error: unknown): void {
    this.failed = true;
    const place = error instanceof FileError ? error.place : undefined;
    this.#report({ severity: "error", message: messageOf(error), place });
  }

  /** Does the work on one file, whose failure leaves the others to be done. */
  async attempt(file: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (error instanceof UsageError || error instanceof ClosedPipe) {
        throw error;
      }
      this.fail(inFile(error, file));
    }
  }

  warn(message: string, place: Place): void {
    if (!this.quiet) this.#report({ severity: "warning", message, place });
  }

  /** Writes a line that is no result. */
  tell(line: string): void {
    if (!this.quiet) this.#write(`${visible(line)}\n`);
  }

  /** The same, where a person is looking. */
  remark(line: string): void {
    if (process.stderr.isTTY) this.tell(line);
  }

  /** Whether `progress` shows anything. */
  get showsProgress(): boolean {
    return !this.quiet && isCapable(process.stderr);
  }

  /** Shows a line that the next one replaces. An empty one takes it away. */
  progress(line: string): void {
    if (!this.showsProgress) return;
    // A line that wraps cannot be erased, and a character may be two cells wide.
    const room = (process.stderr.columns || 80) - 1;
    const wide = line.match(/[\u1100-\uffff]/g)?.length ?? 0;
    this.#write("", visible(line).slice(0, Math.max(room - wide, room / 2)));
  }

  #report(diagnostic: Diagnostic): void {
    this.#write(formatDiagnostic(diagnostic, isColored(process.stderr)));
  }

  #write(lines: string, progress = this.#progress): void {
    const text = (this.#progress && "\r\x1b[K") + lines + progress;
    this.#progress = progress;
    if (text) process.stderr.write(text);
  }
}

/** `3 files`, or `1 file`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function isCapable(stream: { isTTY?: boolean }): boolean {
  return !!stream.isTTY && variableOf("TERM") !== "dumb";
}

function isColored(stream: { isTTY?: boolean }): boolean {
  if (variableOf("NO_COLOR")) return false;
  const forced = variableOf("FORCE_COLOR");
  return forced ? !/^(0|false)$/.test(forced) : isCapable(stream);
}
