// viewer/stage/glide.ts as this folder uses it, without the DOM's types.
export function glideFrom(before: unknown): (after: unknown) => boolean;
