import { didYouMean } from "../../common/did_you_mean.ts";

/**
 * `; did you mean "…"?` for the id that is nearest to what was typed, or nothing.
 * Ids are often paths, of which people type the end, and without the extension.
 */
export function suggestId(typed: string, ids: readonly string[]): string {
  // `didYouMean` takes short words only, and the ends of paths differ most.
  const word = typed.slice(-64);
  const parts = word.split("/").length;
  const ending = (id: string): string => id.split("/").slice(-parts).join("/");
  const forms = [
    (id: string) => id.slice(-64),
    ending,
    (id: string) => ending(id).replace(/\.\w+$/, ""),
  ];
  for (const form of forms) {
    const owners = new Map(ids.toReversed().map((id) => [form(id), id]));
    const [near] = /".*"/s.exec(didYouMean(word, ids.map(form))) ?? [];
    if (near) return suggestion(owners.get(JSON.parse(near))!);
  }
  const lower = typed.toLowerCase();
  const holder = lower && ids.find((id) => id.toLowerCase().includes(lower));
  return holder ? suggestion(holder) : "";
}

function suggestion(id: string): string {
  return `; did you mean ${JSON.stringify(id)}?`;
}
