import { spawn } from "node:child_process";
import process from "node:process";

const OPENERS: Record<string, string[]> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

/** Opens an address in `$BROWSER`, or in the system's. No shell is involved. */
export function openBrowser(address: string, onFailure: () => void): void {
  const { BROWSER } = process.env;
  if (BROWSER === "none") return;
  const [program, ...flags] = BROWSER
    ? [BROWSER]
    : OPENERS[process.platform] ?? ["xdg-open"];
  // Detached, or Ctrl-C would also end a browser that this has started.
  const options = { stdio: "ignore", detached: true } as const;
  try {
    spawn(program, [...flags, address], options)
      .on("error", onFailure)
      .on("exit", (status) => status && onFailure())
      .unref();
  } catch {
    onFailure();
  }
}
