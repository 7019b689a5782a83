/**
 * Flags for a Deno that starts once the packages are installed. Checking them
 * again would be half the time of a short run.
 */
export const INSTALLED: string[] = ["--no-lock", "--node-modules-dir=manual"];
