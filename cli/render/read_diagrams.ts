import { dirname } from "node:path";
import type { Layout, RenderOptions } from "../../adapter/mod.ts";
import { type Note, settingsOf } from "../../markdown/fence.ts";
import { noteOfError, noteOfMessage } from "../../markdown/notes.ts";
import { inFile, type Place } from "../errors.ts";
import { readInput } from "../inputs.ts";
import { readMarkdown } from "../markdown/read_markdown.ts";
import { type Graphs, imagesOf } from "./read_graphs.ts";

/** What a graph has from the fence that it stands in. */
export interface Fenced {
  /** The name of its picture, if it has one of its own. */
  name?: string;
  options: RenderOptions;
  locateWarning(message: string): { message: string; place: Place };
  locateError(error: Error): { message: string; place: Place };
}

/** Reads the fences of a Markdown file as its graphs. */
export async function readDiagrams(
  file: string,
  options: RenderOptions,
  warn: (message: string, place: Place) => void,
): Promise<Graphs & { fenced: Fenced[] }> {
  const bytes = await readInput(file, options).catch((error) => {
    throw inFile(error, file);
  });
  const markdown = await readMarkdown(file, bytes);
  const sources = markdown.fences.map(({ text }) => text);
  if (sources.length === 0) warn("This file has no dot fence", { file });
  const fenced = markdown.fences.map((fence): Fenced => {
    const locate = (note: Note) => markdown.locate(note, fence);
    const { name, look = options.look, layout = options.layout } = settingsOf(
      fence.info,
      (note) => warn(note.message, locate(note).place),
    );
    return {
      name,
      options: { look, layout: layout as Layout },
      locateWarning: (message) => locate(noteOfMessage(message, fence.text)),
      locateError: (error) => locate(noteOfError(error, fence.text)),
    };
  });
  const images = String(options.images ?? dirname(file));
  const imageFiles: string[] = [];
  for (const source of sources) {
    // Drawing says what is wrong with a fence, and goes on to the next.
    imageFiles.push(...await imagesOf(source, images, options).catch(() => []));
  }
  return { sources, images, imageFiles, fenced };
}
