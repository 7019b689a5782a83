/** The selection's place in the page's address: `#key=id`, beside other keys. */
export class Address {
  readonly #key: string;

  constructor(key: string) {
    this.#key = key;
  }

  read(): string | undefined {
    return new URLSearchParams(location.hash.slice(1)).get(this.#key) ??
      undefined;
  }

  /** The fragment that selects `id`, or nothing. */
  fragmentFor(id: string | undefined): string {
    const others = location.hash.slice(1).split("&")
      .filter((part) => part && !new URLSearchParams(part).has(this.#key));
    const own = id === undefined ? [] : [
      String(new URLSearchParams({ [this.#key]: id })).replaceAll("%2F", "/"),
    ];
    return `#${[...others, ...own].join("&")}`;
  }

  /** Adds a step to the history, so that Back returns to the last node. */
  write(id: string | undefined): void {
    if (id === this.read()) return;
    const fragment = this.fragmentFor(id).replace(/^#$/, "");
    try {
      history.pushState(
        history.state,
        "",
        location.href.split("#")[0] + fragment,
      );
    } catch {
      // A sandboxed frame, as in a mail program, has no address to change.
    }
  }
}
