import { createHash } from "node:crypto";
import { mendXml } from "../../drawing/xml.ts";

/** What the server tells its pages. */
export interface News {
  /** Differs from one drawing to the next, and is empty before the first. */
  drawing: string;
  error?: string;
}

/** Listens to the server, and hands each new page to the viewer's script. */
const SCRIPT = `{
const notice = document.getElementById("dotloom-notice");
let { drawing } = notice.dataset;
const events = new EventSource("/");
events.onerror = () => {
  notice.textContent = "dotloom view has ended, so saves no longer show here.";
};
events.onmessage = async ({ data }) => {
  const news = JSON.parse(data);
  notice.textContent = news.error ?? "";
  if (news.drawing === drawing || !news.drawing) return;
  if (!drawing) return location.reload();
  drawing = news.drawing;
  const detail = await (await fetch("/")).text();
  if (news.drawing !== drawing) return;
  dispatchEvent(new CustomEvent("dotloom-page", { detail }));
};
}`;

const STYLE = `#dotloom-notice {
  position: fixed; z-index: 1; inset: 62px 12px auto; box-sizing: border-box;
  width: fit-content; max-width: calc(100% - 24px); max-height: 50%;
  margin: 0 auto; padding: 12px 16px; overflow: auto; white-space: pre-wrap;
  font: 13px/1.5 ui-monospace, monospace; color: #ffe3e0; background: #5c1618;
  border: 1px solid #e5484d; border-radius: 10px; box-shadow: 0 8px 24px #0005;
}
#dotloom-notice:empty { display: none }`;

const BLANK = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>No picture yet</title>
<link rel="icon" href="data:,">
</head>
<body>
</body>
</html>
`;

/** Makes a page of `toHtml`, or a blank one, follow the server. */
export function livePage(page = BLANK, { drawing, error = "" }: News): string {
  const hash = createHash("sha256").update(SCRIPT).digest("base64");
  const [head, end] = [page.indexOf("<title>"), page.lastIndexOf("</body>")];
  const allowed = `connect-src 'self'; script-src 'sha256-${hash}' `;
  return page.slice(0, head).replace("script-src ", allowed) +
    page.slice(head, end) +
    `<style>${STYLE}</style>
<div id="dotloom-notice" role="alert" data-drawing="${drawing}">${
      mendXml(error.replaceAll("&", "&amp;"))
    }</div>
<script>${SCRIPT}</script>
${page.slice(end)}`;
}
