// The parts of PDFKit and fontkit that we use. Their bundle has no types.
import * as library from "../assets/pdf_library.ts";

/** `a b c d e f`, as in SVG and PDF alike. */
export type Matrix = [number, number, number, number, number, number];

/** An object of the file. */
export interface Reference {
  end(): void;
}

/** A linear or radial gradient. */
export interface Gradient {
  stop(offset: number, color: string, opacity: number): Gradient;
  setTransform(...matrix: Matrix): Gradient;
}

/** A PNG or JPEG, which is stored when it is first shown. */
export interface Bitmap {
  width: number;
  height: number;
}

/** A PDF that is being written. Its y grows downward. */
export interface Document {
  page: {
    width: number;
    height: number;
    content: Reference;
    resources: Reference;
    xobjects: Record<string, Reference>;
  };
  ref(dictionary: object): Reference;
  addContent(operators: string): Document;
  save(): Document;
  restore(): Document;
  transform(...matrix: Matrix): Document;
  fillColor(paint: string | Gradient, opacity?: number): Document;
  strokeColor(paint: string | Gradient, opacity?: number): Document;
  linearGradient(...ends: number[]): Gradient;
  radialGradient(...circles: number[]): Gradient;
  font(font: Font, size: number): Document;
  text(text: string, x: number, y: number, options: object): Document;
  markContent(tag: "Span", options: { actual: string }): Document;
  endMarkedContent(): Document;
  link(x: number, y: number, width: number, height: number, url: string): void;
  openImage(bytes: Uint8Array): Bitmap;
  image(image: Bitmap, x: number, y: number, options: object): Document;
  on(event: "data", listener: (chunk: Uint8Array) => void): Document;
  on(event: "end" | "error", listener: (error?: Error) => void): Document;
  end(): void;
}

/** A font, which PDFKit asks for the glyphs of each text. */
export interface Font {
  unitsPerEm: number;
  layout(): GlyphRun;
  glyphForCodePoint(code: number): { id: number };
  getGlyph(id: number): { advanceWidth: number };
}

/** Shaped text, in the font's units. */
export interface GlyphRun {
  glyphs: { id: number; codePoints: number[]; advanceWidth: number }[];
  positions: Record<"xAdvance" | "yAdvance" | "xOffset" | "yOffset", number>[];
  advanceWidth: number;
}

interface Library {
  PDFDocument: new (options: object) => Document;
  openFont(file: Uint8Array): Font & { fonts?: Font[] };
}

/** Opens a font, or the one at `index` of a collection. */
export function openFont(file: Uint8Array, index: number): Font {
  const opened = (library as unknown as Library).openFont(file);
  return opened.fonts?.[index] ?? opened;
}

/** Starts a file of one page. It holds no date, so one picture is one file. */
export function newDocument(width: number, height: number): Document {
  const document = new (library as unknown as Library).PDFDocument({
    size: [width, height],
    margin: 0,
    // The default font is read from disk.
    font: null,
    pdfVersion: "1.5",
    info: { CreationDate: new Date(0) },
  });
  // The metadata would only repeat `info`, and insists on the date.
  return Object.assign(document, {
    info: { Creator: "dotloom", Producer: "PDFKit" },
    endMetadata(): void {},
  });
}

/** Ends the file, and gives its bytes. */
export async function finish(document: Document): Promise<Uint8Array> {
  const chunks: BlobPart[] = [];
  await new Promise((resolve, reject) =>
    document.on("data", (chunk) => chunks.push(chunk as BlobPart))
      .on("end", resolve).on("error", reject).end()
  );
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
