// Serves one page at `/`, from memory. The open pages ask `/news` for each new
// drawing, error and warning.
import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  createServer,
  type IncomingMessage,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { type Diagnostic, formatDiagnostic } from "../diagnostic.ts";
import { type FileError, UsageError } from "../errors.ts";
import { digestsOf, livePage, type News } from "./live_page.ts";

const HEADERS = {
  "cache-control": "no-store",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

/** The ports that are chosen from. Systems give out higher ones to any program. */
const [FIRST_PORT, PORTS] = [20_000, 7_000];
/** A page lists no more warnings. */
const MOST_WARNINGS = 50;

/** The server of `dotloom view`. */
export class PageServer {
  readonly #server = createServer((request, response) =>
    this.#answer(request, response)
  );
  readonly closed: Promise<void> = new Promise((resolve) =>
    this.#server.on("close", resolve)
  );
  readonly #start: string | undefined;
  #hosts: string[] = [];
  #page: string | undefined;
  #news: News;
  #onReady = (): void => {};
  /** A request for the page waits for the first drawing, or the first error. */
  readonly #ready = new Promise<void>((resolve) => this.#onReady = resolve);

  constructor(start: string | undefined, glides: boolean) {
    this.#start = start;
    this.#news = {
      drawing: "",
      shell: "",
      glides,
      isDrawing: true,
      error: "",
      warningCount: 0,
      warnings: [],
    };
  }

  /**
   * Listens on the loopback address, and gives the page's. Without a `port`, the
   * same `name` gets the same one if it can, so that a restart finds its open tabs.
   */
  async listen(wanted: number | undefined, name: string): Promise<string> {
    const own = createHash("sha256").update(name).digest().readUInt32BE();
    const ports = wanted === undefined
      ? [...[0, 1, 2, 3].map((step) => FIRST_PORT + (own + step) % PORTS), 0]
      : [wanted];
    for (const port of ports) {
      try {
        await once(this.#server.listen(port, "127.0.0.1"), "listening");
        break;
      } catch (error) {
        if (port !== ports.at(-1)) continue;
        const { code, message } = error as NodeJS.ErrnoException;
        const why = code === "EADDRINUSE" ? "it is in use" : message;
        throw new UsageError(`Cannot listen on port ${port}: ${why}`);
      }
    }
    const { port } = this.#server.address() as AddressInfo;
    this.#hosts = ["127.0.0.1", "localhost"]
      .map((name) => new URL(`http://${name}:${port}`).host);
    return `http://${this.#hosts[0]}/`;
  }

  /** Says that a drawing is under way. The last error may be mended, and goes. */
  begin(): void {
    Object.assign(this.#news, { isDrawing: true, error: "" });
  }

  /** Replaces the page and its warnings. */
  show({ page, warnings }: { page: string; warnings: Diagnostic[] }): void {
    this.#page = page;
    this.#end({
      ...digestsOf(page, this.#start),
      warningCount: warnings.length,
      warnings: warnings.slice(0, MOST_WARNINGS).map((it) =>
        formatDiagnostic(it, false)
      ),
    });
  }

  /** Shows an error over the last good picture. */
  fail({ message, place }: FileError): void {
    const error = formatDiagnostic(
      { severity: "error", message, place },
      false,
    );
    this.#end({ error, warningCount: 0, warnings: [] });
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #end(news: Partial<News>): void {
    Object.assign(this.#news, news, { isDrawing: false });
    this.#onReady();
  }

  async #answer(
    { headers, method, url = "" }: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const start = (status: number, type: string) =>
      response.writeHead(status, {
        ...HEADERS,
        "content-type": `${type}; charset=utf-8`,
      });
    const [path] = url.split("?");
    // Another site can point a name of its own at this machine, and then read.
    if (!this.#hosts.includes(headers.host?.toLowerCase() ?? "")) {
      start(403, "text/plain").end("Unknown host\n");
    } else if (path !== "/" && path !== "/news") {
      start(404, "text/plain").end("Not found\n");
    } else if (method !== "GET" && method !== "HEAD") {
      response.setHeader("allow", "GET, HEAD");
      start(405, "text/plain").end("Method not allowed\n");
    } else if (path === "/news") {
      start(200, "application/json").end(JSON.stringify(this.#news));
    } else {
      await this.#ready;
      start(200, "text/html").end(livePage(this.#page, this.#news));
    }
  }
}
