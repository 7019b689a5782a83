import { packed } from "../assets/viewer.ts";
import { textOf, unpack } from "../host/bytes.ts";
import type { Drawn, Job } from "../job.ts";
import { mendXml } from "../../drawing/xml.ts";
import { ifLong, perform } from "../workers/perform.ts";
import { describePage } from "./describe_page.ts";

const SCHEMES = { light: "light", dark: "dark", auto: "light dark" };

/** Until the script runs, or where none may, the picture just fits the window. */
const STYLE = "html,body,main{height:100%;margin:0}" +
  "main>svg{display:block;width:100%;height:100%}";

/** The page that explores a job's finished picture. */
export async function pageOf(
  { output, samples }: Drawn,
  { written: dot = "", options: { theme = "auto", trusted, start }, signal }:
    Job,
): Promise<string> {
  const file = output as string;
  const svg = withoutComments(
    withFallbacks(file.slice(file.search(/^<svg\b/m))),
  );
  const [script, hash] = await Promise.all(
    packed.map(async (part) => textOf(await unpack(part))),
  );
  const size = dot.length + svg.length / 8;
  const { title, picture, facts } = await perform(
    { describePage },
    { svg, dot, samples, start },
    ifLong(size, signal),
  );
  // The browser itself holds the page to its promise of making no request.
  const policy = `<meta http-equiv="Content-Security-Policy" content="` +
    `default-src 'none'; img-src data:; font-src data:; ` +
    `style-src 'unsafe-inline'; script-src '${hash}'">\n`;
  return `<!doctype html>
<html lang="en" data-theme="${theme}">
<head>
<meta charset="utf-8">
${
    trusted
      ? ""
      : policy
  }<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="${SCHEMES[theme]}">
<title>${mendXml(title)}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<main>
${picture === svg ? svg : withoutComments(picture)}</main>
<script type="application/json">${facts}</script>
<script>${script}</script>
</body>
</html>
`;
}

function withoutComments(svg: string): string {
  return svg.replace(/^<!--[^<>]*-->\n/gm, "");
}

/**
 * This page defines no `var()` colours. Without a fallback, a line in one would
 * not show, and a fill would be black.
 */
function withFallbacks(svg: string): string {
  const uses = svg.matchAll(/ (?:fill|stroke)="(var\( *(--[\w-]+) *\))"/g);
  const rules = Array.from(
    new Map(Array.from(uses, ([, color, name]) => [color, name])),
    ([color, name]) =>
      `[stroke="${color}"]{stroke:var(${name},currentColor)}` +
      `[fill="${color}"]{fill:var(${name},transparent)}` +
      `text[fill="${color}"],.edge [fill="${color}"]` +
      `{fill:var(${name},currentColor)}`,
  );
  if (rules.length === 0) return svg;
  return svg.replace(/<\/svg>\s*$/, `<style>${rules.join("\n")}</style>\n$&`);
}
