// What both plug-ins do with the fences of one Markdown file. They differ in how
// they wait for a picture, and in how their hosts hear of a mistake.
import { readIfThere } from "../adapter/host/read_if_there.ts";
import type { Layout, RenderOptions } from "../adapter/options.ts";
import { digest } from "../adapter/svg/digest.ts";
import type { fromMermaid } from "../formats/from_mermaid.ts";
import { diagramKind } from "../formats/mermaid/diagram_kind.ts";
import { type Fence, languageOf, type Note, settingsOf } from "./fence.ts";
import { type Element, figureOf } from "./figure.ts";
import { noteOfError, noteOfMessage } from "./notes.ts";
import type { MarkdownOptions } from "./options.ts";
import { lineInFile, linesOf, placed } from "./place.ts";

/** A Markdown file, as its host has it. */
export interface Host {
  path?: string;
  /** The text that was parsed. */
  source: string;
  warn(note: Required<Note>): void;
}

/** A fence that is ready to be drawn. */
export interface Diagram {
  dot: string;
  options: RenderOptions;
  figureOf(svg: string): Element;
}

/** Whether a fence is to be drawn. */
export function isDiagram(
  { info, text }: Omit<Fence, "line">,
  { mermaid }: MarkdownOptions,
): boolean {
  const language = languageOf(info);
  return language === "dot" ||
    language === "mermaid" && !!mermaid && diagramKind(text) === "flowchart";
}

/** The reader of Mermaid, if the options ask for it. */
export async function loadMermaid(
  { mermaid }: MarkdownOptions,
): Promise<typeof fromMermaid | undefined> {
  if (mermaid) return (await import("../formats/from_mermaid.ts")).fromMermaid;
}

/** The diagrams of one file. */
export class Page {
  readonly #host: Host;
  readonly #options: MarkdownOptions;
  readonly #readMermaid: typeof fromMermaid | undefined;
  #lines?: { parsed: string[]; file: string[] };

  constructor(
    host: Host,
    options: MarkdownOptions,
    readMermaid?: typeof fromMermaid,
  ) {
    this.#host = host;
    this.#options = options;
    this.#readMermaid = readMermaid;
  }

  /** What to draw for a fence, and how. */
  diagramOf(fence: Fence): Diagram {
    const { mermaid: _, suppressWarnings, ...options } = this.#options;
    const warn = (note: Note) => {
      if (!suppressWarnings) this.#host.warn(this.#place(note, fence));
    };
    const settings = settingsOf(fence.info, warn);
    const { maxInputSize, maxDepth, maxElements } = options;
    const dot = dotOf(fence) ?? this.#readMermaid!(fence.text, {
      maxInputSize,
      maxDepth,
      maxElements,
      onWarning: (message, { line, column }) => warn({ message, line, column }),
    }).toDot();
    // Not the whole path, so that a build gives the same page in any folder.
    const { path = "", source } = this.#host;
    const origin = [path.split(/[\\/]/).at(-1), source.length, fence.line];
    const prefix = `d${digest(`${origin} ${dot}`)}-`;
    return {
      dot,
      options: {
        ...options,
        theme: options.theme ?? "auto",
        layout: settings.layout as Layout ?? options.layout,
        look: settings.look ?? options.look,
        format: "svg_inline",
        onWarning: (message) => warn(noteOfMessage(message, dotOf(fence))),
      },
      figureOf: (svg) => figureOf(svg, settings, prefix),
    };
  }

  /** Why a fence could not be drawn, and where in the file. */
  explain(error: unknown, fence: Fence): Required<Note> {
    return this.#place(noteOfError(error, dotOf(fence)), fence);
  }

  #place(note: Note, fence: Fence): Required<Note> {
    const { path, source } = this.#host;
    const { parsed, file } = this.#lines ??= {
      parsed: linesOf(source),
      file: linesOf(path && readIfThere(path) || source),
    };
    const line = lineInFile(fence, parsed, file);
    return line
      ? placed(note, { ...fence, line }, file)
      : placed(note, fence, parsed);
  }
}

/** `docs/plan.md:25:7: message`, as editors and terminals follow it. */
export function spellNote(
  { message, line, column }: Required<Note>,
  path = "<markdown>",
): string {
  return `${path}:${line}:${column}: ${message}`;
}

function dotOf({ info, text }: Fence): string | undefined {
  return languageOf(info) === "dot" ? text : undefined;
}
