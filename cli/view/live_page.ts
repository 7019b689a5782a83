import { createHash } from "node:crypto";
import { mendXml } from "../../drawing/xml.ts";

/** What the server tells its pages. */
export interface News {
  /** The digest of the last good page, and empty before there is one. */
  drawing: string;
  /** The digest of all but its picture. A page with another must be loaded anew. */
  shell: string;
  glides: boolean;
  isDrawing: boolean;
  error: string;
  warningCount: number;
  /** The first of them. */
  warnings: string[];
}

/**
 * Asks the server for news, and hands each new page to the viewer's script. It
 * holds no connection open, since a browser allows only six to one server.
 */
const SCRIPT = `{
const box = document.getElementById("dotloom-notice");
const [status, alert, warnings] = box.children;
const [summary, list] = warnings.children;
let { drawing, shell } = box.dataset, wake, slow;
const say = (element, text) => {
  if (element.textContent !== text) element.textContent = text;
};
// A quick drawing would only make the word flicker.
const wait = () => slow ??= setTimeout(say, 300, status, "Drawing\u2026");
const rest = (text) => {
  slow = clearTimeout(slow);
  say(status, text);
};
const ask = async (path) => {
  // The server is silent while it reads a large file.
  const silence = setTimeout(wait, 300);
  const response = await fetch(path).finally(() => clearTimeout(silence));
  if (!response.ok) throw new Error(response.statusText);
  return response;
};
const follow = async () => {
  const news = await (await ask("/news")).json();
  if (news.shell && news.shell !== shell) return new Promise(() => location.reload());
  if (news.drawing && news.drawing !== drawing) {
    const page = await (await ask("/")).text();
    drawing = news.drawing;
    const detail = { page, glides: news.glides };
    dispatchEvent(new CustomEvent("dotloom-page", { detail }));
  }
  if (news.isDrawing) wait();
  else rest("");
  say(alert, news.error);
  const count = news.warningCount, more = count - news.warnings.length;
  warnings.hidden = count === 0;
  say(summary, count + (count === 1 ? " warning" : " warnings"));
  summary.dataset.first = news.warnings[0]?.split("\\n")[0].replace(/^.*?: (warning|error): /, "") ?? "";
  say(list, news.warnings.join("\\n") + (more ? "\\nand " + more + " more" : ""));
};
// A hidden tab's timers are slowed to one a minute.
document.addEventListener("visibilitychange", () => wake?.());
(async () => {
  for (;;) {
    const pause = await follow().then(() => 150, () => {
      rest("dotloom view has ended. Start it again, and this page goes on.");
      return 1000;
    });
    await new Promise((resolve) => setTimeout(wake = resolve, pause));
  }
})();
}`;

/** At each of the viewer's widths, it takes a corner that no control does. */
const STYLE = `#dotloom-notice {
  position: fixed; z-index: 1; inset: 60px 12px 190px 344px; min-height: 90px;
  display: flex; flex-direction: column; align-items: end; gap: 8px;
  font: 13px/1.5 system-ui, sans-serif; pointer-events: none;
}
@media (width < 900px) { #dotloom-notice { top: 108px; left: 284px } }
@media (width < 560px) { #dotloom-notice { inset: 102px 8px calc(42% + 110px) } }
#dotloom-notice > * {
  box-sizing: border-box; max-width: 100%; padding: 6px 12px; pointer-events: auto;
  border: 1px solid; border-radius: 10px; box-shadow: 0 4px 16px #0003;
}
#dotloom-notice > :empty { display: none }
#dotloom-notice > [role=status] { color: CanvasText; background: Canvas; border-color: GrayText }
#dotloom-notice > [role=alert] {
  padding: 10px 14px; overflow: auto; color: #ffe3e0; background: #5c1618; border-color: #e5484d;
}
#dotloom-notice :is([role=alert], pre) {
  font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere;
}
#dotloom-notice pre { margin: 6px 0 }
#dotloom-notice > details {
  overflow: auto; color: light-dark(#4d3800, #ffeab0);
  background: light-dark(#fff7db, #3a2f0c); border-color: #c99700;
}
#dotloom-notice summary {
  max-width: 420px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis;
  font-weight: 600; cursor: pointer;
}
#dotloom-notice :not([open]) > summary::after { content: ": " attr(data-first); font-weight: 400 }
@media print { #dotloom-notice { display: none } }`;

const BLANK = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>No picture yet</title>
<link rel="icon" href="data:,">
</head>
<body>
</body>
</html>
`;

/** Makes a page of `toHtml`, or a blank one, follow the server. */
export function livePage(
  page = BLANK,
  { drawing, shell, error }: News,
): string {
  const [head, end] = [headOf(page), page.lastIndexOf("</body>")];
  const allowed = `connect-src 'self'; script-src 'sha256-${
    digestOf(SCRIPT)
  }' `;
  return head.replace("script-src ", allowed) +
    page.slice(head.length, end) +
    `<style>${STYLE}</style>
<div id="dotloom-notice" data-drawing="${drawing}" data-shell="${shell}">
<div role="status"></div>
<div role="alert">${mendXml(error.replaceAll("&", "&amp;"))}</div>
<details hidden><summary></summary><pre></pre></details>
</div>
<script>${SCRIPT}</script>
${page.slice(end)}`;
}

/** What tells a page from others. `start` is the view that it was asked to open on. */
export function digestsOf(
  page: string,
  start = "",
): Pick<News, "drawing" | "shell"> {
  // The head has the theme, and the digest of the viewer's script.
  const shell = digestOf(headOf(page) + SCRIPT + start);
  return { drawing: digestOf(page), shell };
}

function headOf(page: string): string {
  return page.slice(0, page.indexOf("<title>"));
}

function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("base64");
}
