import { gzip, type Output, textOf } from "./host/bytes.ts";
import { checkOptions } from "./check_options.ts";
import { checkGlobals } from "./host/globals.ts";
import { CONVERTERS } from "./convert/converters.ts";
import { deadline, unlessAborted } from "./host/deadline.ts";
import { embeddedEngine } from "./draw/embedded/engine.ts";
import type { Converters, Engine } from "./job.ts";
import { pdfEngine } from "./draw/pdf_engine.ts";
import { explain } from "./read/explain.ts";
import { finishSvg } from "./finish/finish_svg.ts";
import { restoreDataUris } from "./images/data_uris.ts";
import { MAX_MEMORY } from "./host/memory.ts";
import { isOwnLayout, layOut } from "./layout/lay_out.ts";
import { loadImages } from "./read/images.ts";
import type { Format, RenderOptions, Source } from "./options.ts";
import type { Steps } from "./read/read_graph.ts";
import { readSource } from "./read/read_source.ts";
import { escapeLinks, linkMarkFor } from "./sanitize/escape_links.ts";
import { needsEscaping } from "./sanitize/escape_values.ts";
import { systemEngine } from "./draw/system/engine.ts";
import { applyTheme } from "./theme/theme.ts";
import { perform, performOnText } from "./workers/perform.ts";

/** Renders any format. */
export function render(
  source: Source,
  options: RenderOptions,
): Promise<Output> {
  return renderWith(CONVERTERS, source, options);
}

/**
 * The one way from a source to an output, behind every public function. The
 * converters are passed in, so that a bundler leaves them out of `toSvg`.
 */
async function renderWith(
  converters: Converters,
  source: Source,
  options: RenderOptions,
  steps: Steps = {},
): Promise<Output> {
  checkOptions(options);
  checkGlobals();
  // SVGZ is compressed here, so that it is as safe as any other SVG.
  const wanted = options.format ?? "svg";
  const isPage = wanted === "html";
  const format = isPage ? "svg" : wanted.replace(/^svgz(?=:|$)/i, "svg");
  if (format === "pdf" && !options.engine) {
    // The caller may go on to edit a model while this waits.
    if ("toDot" in Object(source)) {
      source = (source as { toDot(): string }).toDot();
    }
    options = { ...options, engine: await pdfEngine(options) };
  }
  const engine = chooseEngine(format, options);
  const warn = options.suppressWarnings
    ? () => {}
    : options.onWarning ?? ((text: string) => console.warn(`Warning: ${text}`));
  const { signal, end } = deadline(options.signal, options.timeout);
  const escapeValues = !options.trusted && needsEscaping(format);
  const linkMark = options.trusted
    ? undefined
    : linkMarkFor(format, engine === systemEngine);
  steps = { ...steps, escapeValues, linkMark, keepWritten: isPage };
  let output: Output | undefined;
  try {
    const reading = await readSource(source, options, steps, warn, signal);
    const { dot, written = dot, layout = isPage ? "auto" : undefined } =
      reading;
    const { uris = [] } = reading.images;
    const images = options.images || uris.length > 0
      ? await unlessAborted(loadImages(reading.images, options, warn), signal)
      : [];
    const viaSvg = engine === embeddedEngine && /^(png|pdf)$/.test(format);
    const themed = await applyTheme(
      dot,
      isPage ? "svg_inline" : format,
      viaSvg,
      options.theme ?? (isPage ? "auto" : undefined),
      signal,
      reading.isClean,
    );
    const job = {
      ...themed,
      format,
      layout,
      options,
      images,
      converters,
      signal,
      warn,
      end,
    };
    output = await layOut(engine, job, steps.keepIds).catch(async (error) => {
      throw await explain(error, job);
    });
    if (linkMark) {
      const input = { text: await textOf(output), format, mark: linkMark };
      const size = input.text.length / 8;
      output = await performOnText({ escapeLinks }, input, size, signal);
    }
    if (uris.length > 0 && !needsEscaping(format)) {
      const { maxMemory = MAX_MEMORY } = options;
      const input = { text: await textOf(output), uris, maxMemory };
      return await perform({ restoreDataUris }, input, signal);
    }
    if (!/^svg(_inline)?(:|$)/i.test(format)) return output;
    const raw = await textOf(output);
    const { fit, trusted } = options, { palette } = themed;
    const unfinished = { svg: raw, format, images, palette, fit, trusted };
    // SVG is gone over several times faster than DOT is read.
    const { svg, warnings } = await performOnText(
      { finishSvg },
      unfinished,
      raw.length / 8,
      signal,
    );
    for (const message of warnings) warn(message);
    if (isPage) {
      return await converters.html!(svg, "", { ...job, dot: written });
    }
    return format === wanted ? svg : await gzip(svg);
  } finally {
    if (!(output instanceof ReadableStream)) end();
  }
}

/** Renders for a function that takes only `formats`, the first by default. */
export async function renderText(
  caller: string,
  formats: Format[],
  source: Source,
  options: RenderOptions,
  steps?: Steps,
  converters: Converters = {},
): Promise<string> {
  checkOptions(options);
  const { format = formats[0] } = options;
  if (!formats.includes(format.split(":")[0] as Format)) {
    throw new TypeError(
      `${caller} cannot give the format "${format}": use toBytes`,
    );
  }
  return textOf(
    await renderWith(converters, source, { ...options, format }, steps),
  );
}

function chooseEngine(format: string, options: RenderOptions): Engine {
  if (isOwnLayout(options.layout, options)) {
    options = { ...options, layout: "dot" };
  }
  const { layout, dotCommand } = options;
  const name = options.engine ??
    (dotCommand || embeddedEngine.lacks(format, { layout })
      ? "system"
      : "embedded");
  const engine = name === "system" ? systemEngine : embeddedEngine;
  const missing = engine.lacks(format, options);
  if (missing) {
    const other = name === "system" ? "embedded" : "system";
    throw new TypeError(
      `The ${name} engine cannot honour ${missing}: leave it out, or pass ` +
        `engine: "${other}"`,
    );
  }
  return engine;
}
