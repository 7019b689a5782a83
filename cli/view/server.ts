// Serves one page at `/`, from memory. The same address, asked for as an event
// stream, tells the open pages of each new drawing and each error.
import { randomUUID } from "node:crypto";
import {
  createServer,
  type IncomingMessage,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { UsageError } from "../errors.ts";
import { livePage, type News } from "./live_page.ts";

const HEADERS = {
  "cache-control": "no-store",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

/** The server of `dotloom view`. */
export class PageServer {
  readonly #server = createServer((request, response) =>
    this.#answer(request, response)
  );
  readonly closed: Promise<void> = new Promise((resolve) =>
    this.#server.on("close", resolve)
  );
  readonly #listeners = new Set<ServerResponse>();
  #hosts: string[] = [];
  #page: string | undefined;
  #news: News = { drawing: "" };
  #begin = (): void => {};
  /** A request waits for the first drawing, or the first error. */
  readonly #begun = new Promise<void>((resolve) => this.#begin = resolve);

  /** Listens on the loopback address, and gives the page's. */
  async listen(wanted: number): Promise<string> {
    await new Promise<void>((resolve, reject) => {
      this.#server.once("error", (error: NodeJS.ErrnoException) => {
        const why = error.code === "EADDRINUSE"
          ? "it is in use"
          : error.message;
        reject(new UsageError(`Cannot listen on port ${wanted}: ${why}`));
      }).listen(wanted, "127.0.0.1", resolve);
    });
    const { port } = this.#server.address() as AddressInfo;
    this.#hosts = ["127.0.0.1", "localhost"]
      .map((name) => new URL(`http://${name}:${port}`).host);
    return `http://${this.#hosts[0]}/`;
  }

  /** Replaces the page, and takes any error away. */
  show(page: string): void {
    const drawing = page === this.#page ? this.#news.drawing : randomUUID();
    this.#page = page;
    this.#tell({ drawing });
  }

  /** Shows an error over the last good picture. */
  fail(error: string): void {
    this.#tell({ drawing: this.#news.drawing, error });
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #tell(news: News): void {
    this.#news = news;
    this.#begin();
    for (const listener of this.#listeners) this.#send(listener);
  }

  #send(listener: ServerResponse): void {
    listener.write(`retry: 1000\ndata: ${JSON.stringify(this.#news)}\n\n`);
  }

  async #answer(
    { headers, method, url = "" }: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    const start = (status: number, type: string) =>
      response.writeHead(status, {
        ...HEADERS,
        "content-type": `text/${type}; charset=utf-8`,
      });
    // Another site can point a name of its own at this machine, and then read.
    if (!this.#hosts.includes(headers.host?.toLowerCase() ?? "")) {
      start(403, "plain").end("Unknown host\n");
    } else if (url.split("?")[0] !== "/") {
      start(404, "plain").end("Not found\n");
    } else if (method !== "GET" && method !== "HEAD") {
      response.setHeader("allow", "GET, HEAD");
      start(405, "plain").end("Method not allowed\n");
    } else if (method === "GET" && headers.accept === "text/event-stream") {
      this.#listeners.add(start(200, "event-stream"));
      response.on("close", () => this.#listeners.delete(response));
      this.#send(response);
    } else {
      await this.#begun;
      start(200, "html").end(livePage(this.#page, this.#news));
    }
  }
}
