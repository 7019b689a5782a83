// The viewer's look. It is a constructed sheet, which needs no `<style>` element
// and so passes a strict Content Security Policy. `&` stands for the frame.
// Classes (`.-name`) and properties (`--name`) get the prefix `dotloom-`, which
// keeps them from the page's, and from the `var()` colours of the picture.
const CSS = `
& {
  --surface: #fff; --ink: #1c2230; --muted: #5c6678; --rule: #dde1e8;
  --wash: #eef1f6; --shadow: 0 1px 2px #1018281a, 0 6px 20px #1018281a;
  --out: #0b69e0; --in: #c85200; --both: #9333d6; --self: #1c2230;
  --found: #c99700; --cut: #d6293e;
  position: relative; display: grid; box-sizing: border-box; overflow: clip;
  grid-template: clamp(22rem, var(--height), 80vh) / minmax(0, max(24rem, var(--width)));
  width: 100%; height: 100%; isolation: isolate;
  background: var(--ground);
}
&[data-scheme=dark] {
  --surface: #21252e; --ink: #e8ebf0; --muted: #9fa8b8; --rule: #383e4b;
  --wash: #2e3440; --shadow: 0 1px 2px #0006, 0 8px 24px #0005;
  --out: #5cb0ff; --in: #ffa24d; --both: #cf9bff; --self: #fff;
  --found: #ffd84d; --cut: #ff7585;
}
& [data-tone=out] { --tone: var(--out) }
& [data-tone=in] { --tone: var(--in) }
& [data-tone=both] { --tone: var(--both) }
& [data-tone=self] { --tone: var(--self) }
& [data-tone=found] { --tone: var(--found) }
& [data-tone=cut] { --tone: var(--cut) }
& [data-tone=plain] { --tone: var(--muted) }
& [hidden] { display: none !important }
& .-parts { position: absolute; inset: 0; container: dotloom / size; direction: ltr }
&:not([data-whole]) .-parts::after {
  content: ""; position: absolute; inset: 0; pointer-events: none;
  border: 1px solid var(--rule);
}
&:not([data-whole], [data-released]):focus-within .-parts::after { border-color: var(--out) }

& .-stage {
  position: absolute; inset: 0; overflow: clip; contain: strict; outline: 0;
  cursor: grab; touch-action: pan-x pan-y; -webkit-user-select: none; user-select: none;
  -webkit-tap-highlight-color: transparent;
}
&:is([data-whole], :focus-within:not([data-released])) .-stage { touch-action: none }
& .-stage:focus-visible::after {
  content: ""; position: absolute; inset: 0; pointer-events: none;
  border: 2px solid var(--out);
}
& .-sheet {
  position: absolute; left: 0; top: 0; transform-origin: 0 0;
  will-change: transform; text-rendering: geometricPrecision;
}
& .-sheet g.node { pointer-events: visible; cursor: pointer }
& .-sheet g.edge { cursor: pointer }
& .-sheet :focus:not(:focus-visible) { outline: 0 }
& .-sheet :focus-visible { outline: 2px solid var(--out); outline-offset: 2px }
& [data-heavy] g.edge:not([role]) > path { pointer-events: none }
& .-shield { position: absolute; inset: 0; cursor: grabbing }
& .-layer { position: absolute; inset: 0; pointer-events: none; will-change: transform }
& .-spotlight {
  position: absolute; inset: 0; max-width: none; max-height: none;
  margin: 0; border: 0; background: none; overflow: visible;
  transform-origin: 0 0;
  fill: none; stroke-linejoin: round;
}
& .-spotlight g { stroke: var(--tone) }
& .-veil { fill: var(--ground); fill-opacity: .8; fill-rule: evenodd }
& .-hairline { stroke-width: calc(var(--pixel) * .99) }
& .-tip { fill: var(--tone); stroke-width: 0 }
& .-speck { stroke-width: calc(var(--pixel) * 1.2) }
& .-rim { stroke-width: max(1.4px, var(--pixel)) }
& :is(.-line, .-dashes, .-arrow) { stroke-width: max(var(--pen, 1.8px), var(--pixel) * 1.5) }
& .-dashes { stroke-dasharray: 5 2 }
& .-arrow { fill: var(--tone) }
& .-ring { stroke-width: max(2px, var(--pixel) * 2); fill: var(--tone); fill-opacity: .07 }
& .-ring:is([data-tone=self], [data-tone=found]) { stroke-width: max(3px, var(--pixel) * 3.5) }
& .-fence { stroke-width: max(2px, var(--pixel) * 2.5) }
& .-ties { stroke-opacity: .55 }
& .-spotlight .-badge { fill: var(--tone); stroke: var(--ground); stroke-width: 1.5px }
& .-badge text { fill: var(--ground); stroke: none }

& :is(.-signs, .-handles) { position: absolute; inset: 0; pointer-events: none }
& .-sign {
  position: absolute; translate: -50% -50%; padding: 1px 5px; white-space: nowrap;
  font: 500 12px/16px system-ui, sans-serif; color: var(--ink); background: var(--surface);
  border: 1px solid var(--rule); border-radius: 5px; pointer-events: auto; cursor: pointer;
}
& .-sign[data-kind=group] {
  padding: 2px 8px; font-size: 14px; font-weight: 700; color: var(--surface);
  background: color-mix(in srgb, var(--ink) 80%, transparent); border: 0; border-radius: 99px;
}
& .-sign:hover { color: var(--out); background: var(--surface) }
& .-handles .-button {
  all: revert; position: absolute; display: grid; place-items: center; box-sizing: border-box;
  width: 22px; height: 22px; padding: 0; translate: -50% -50%; cursor: pointer;
  scale: clamp(0, tan(atan2(var(--scale) * var(--side) - 14px, 14px)), 1);
  color: var(--muted); background: var(--surface); border: 1px solid var(--muted); border-radius: 50%;
  pointer-events: auto;
}
& .-handles .-button:is(:hover, [data-open=false]) { color: var(--surface); background: var(--out); border-color: var(--out) }
& .-handles [data-open=false]:not([data-hovered], [data-selected], :hover) { opacity: 0; pointer-events: none }

& :is(.-search, .-trail, .-panel, .-toolbar, .-minimap, .-tag, .-notice) {
  all: initial; position: absolute; display: flex; box-sizing: border-box;
  font: 13px/1.4 system-ui, sans-serif; color: var(--ink); background: var(--surface);
  border: 1px solid var(--rule); border-radius: 10px; box-shadow: var(--shadow);
  scrollbar-color: var(--rule) transparent; visibility: inherit;
}
& :where(.-search, .-trail, .-panel, .-toolbar, .-notice) :where(div, span, label, input, kbd, mark, a, button, dl, dt, dd, details, summary) {
  all: revert; box-sizing: border-box;
}
& :is(.-trail, .-panel, .-toolbar, .-notice) :focus-visible { outline: 2px solid var(--out); outline-offset: -2px }
& .-tag {
  display: block; left: 0; top: 0; max-width: 70%; padding: 3px 8px; border-radius: 6px;
  overflow: hidden; white-space: nowrap; text-overflow: ellipsis; pointer-events: none;
  will-change: translate;
}
& .-status { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }

& .-search { z-index: 3; left: 12px; top: 12px; width: 320px; max-height: min(440px, 100% - 24px); flex-direction: column }
& .-search:focus-within { border-color: var(--out) }
& .-field { display: flex; flex: none; align-items: center; gap: 9px; height: 38px; padding: 0 10px 0 12px; position: relative }
& .-field::before { content: ""; flex: none; width: 8px; height: 8px; margin: -3px 2px 0 0; border: 1.5px solid var(--muted); border-radius: 50% }
& .-field::after { content: ""; position: absolute; left: 20px; top: calc(50% + 3px); width: 6px; border-top: 1.5px solid var(--muted); rotate: 45deg }
& .-field input { flex: 1; width: 0; height: 100%; padding: 0; border: 0; outline: 0; background: none; font: inherit; font-size: 14px; color: inherit }
& .-field input::placeholder { color: var(--muted); opacity: 1 }
& .-field kbd { padding: 0 7px; border: 1px solid var(--rule); border-radius: 5px; font: inherit; color: var(--muted) }
& .-search:focus-within kbd { display: none }
& .-tally { color: var(--muted); font-size: 12px }
& .-matches { position: relative; overflow: auto; overscroll-behavior: contain; padding: 4px; border-top: 1px solid var(--rule) }
& .-search mark { background: none; color: var(--out); font-weight: 650 }
& .-row { display: block; padding: 5px 8px; border-radius: 6px; color: inherit; text-decoration: none; cursor: pointer }
& .-row:is(:hover, [aria-selected=true]) { background: var(--wash) }
& .-name { display: block; overflow-wrap: anywhere; text-align: left }
& .-row .-note wbr { display: none }
& .-note { display: block; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; text-align: left; font-size: 12px; font-weight: 400; color: var(--muted) }

& .-trail { z-index: 1; left: 344px; top: 12px; max-width: calc(100% - 536px); height: 40px; padding: 3px; align-items: center; overflow: auto hidden; scrollbar-width: none }
& .-trail > .-button { position: sticky; left: 0; background: var(--surface); box-shadow: -4px 0 var(--surface) }
& :is(.-tab, .-step) { flex: none; height: 32px; padding: 0 11px; border: 0; border-radius: 7px; background: none; font: inherit; font-weight: 550; color: var(--muted); white-space: nowrap; cursor: pointer }
& :is(.-tab, .-step):hover { color: var(--ink); background: var(--wash) }
& .-tab[aria-current] { color: var(--out); background: color-mix(in srgb, var(--out) 11%, transparent) }
& .-step { position: relative; margin-left: 12px; padding: 0 7px }
& .-step::before { content: "›"; position: absolute; left: -9px; font-weight: 400; color: var(--muted) }
& .-tab + .-step { margin-left: 9px }
& .-tab + .-step::before { content: ""; left: -5px; top: 7px; height: 18px; border-left: 1px solid var(--rule) }
& .-step[aria-current] { color: var(--ink); font-weight: 650 }
& .-notice { z-index: 2; left: 50%; bottom: 16px; translate: -50%; width: max-content; max-width: calc(100% - 24px); padding: 7px 8px 7px 14px; gap: 12px; align-items: center; border-color: var(--found); overflow-wrap: anywhere }
& .-notice:empty { display: none }
& .-action { flex: none; max-width: 100%; padding: 4px 10px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; border: 1px solid var(--rule); border-radius: 7px; background: none; font: inherit; font-weight: 550; color: var(--ink); cursor: pointer }
& .-action:hover { border-color: var(--out); color: var(--out) }
& .-notice .-action { max-width: 50% }

& .-toolbar { z-index: 1; right: 12px; top: 12px; padding: 3px }
& .-button { display: grid; flex: none; place-items: center; width: 32px; height: 32px; padding: 0; border: 0; border-radius: 7px; background: none; color: var(--muted); cursor: pointer }
& .-button:hover { background: var(--wash); color: var(--ink) }
& .-button svg { width: 16px; height: 16px; margin: 0; border: 0; background: none; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round }

& .-panel { z-index: 2; left: 12px; top: var(--top); width: 320px; max-height: calc(100% - var(--top) - 12px); --top: 60px; flex-direction: column }
& .-head { display: flex; align-items: start; padding: 8px 6px 4px 14px }
& .-title { flex: 1; min-width: 0; max-height: 7em; overflow: auto; padding: 5px 6px 0 0; font-size: 15px; font-weight: 650 }
& .-title .-note { white-space: normal; overflow-wrap: anywhere }
& .-actions { display: flex; flex: none; flex-wrap: wrap; gap: 6px; padding: 4px 14px 10px }
& .-actions:empty { padding-block: 2px }
& .-panel[data-folded] .-body { display: none }
& [data-folded] [aria-expanded] svg { rotate: 180deg }
& .-row:has(.-amount) { display: flex; justify-content: space-between; gap: 10px }
& .-amount { font-weight: 650; font-variant-numeric: tabular-nums; color: var(--tone) }
& .-body { overflow: auto; overscroll-behavior: contain; padding: 0 6px 6px }
& .-legend { display: flex; flex-wrap: wrap; gap: 5px; padding: 4px 8px 10px }
& .-chip { padding: 2px 9px; border-radius: 99px; font-size: 12px; font-weight: 600; color: var(--tone); background: color-mix(in srgb, var(--tone) 9%, transparent); border: 1px solid color-mix(in srgb, var(--tone) 35%, transparent) }
& .-link { display: block; margin: 0 8px 8px; overflow-wrap: anywhere; color: var(--out) }
& .-body details { border-top: 1px solid var(--rule) }
& .-body summary { position: sticky; top: 0; z-index: 1; background: var(--surface); padding: 8px; font-size: 12px; font-weight: 650; cursor: pointer }
& .-body summary::marker, & .-body summary span { color: var(--muted); font-weight: 400 }
& .-body dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: 3px 14px; margin: 0 8px 10px; overflow-wrap: anywhere }
& .-body dt { color: var(--muted) }
& .-body dd { margin: 0; max-height: 7em; overflow: auto; white-space: pre-wrap; text-align: left; font: 12px/18px ui-monospace, monospace }
& .-list { margin: 0 0 8px 11px; padding-left: 3px; border-left: 2px solid var(--tone) }
& .-batch + .-batch { content-visibility: auto; contain-intrinsic-size: auto 560px }

& .-minimap { z-index: 1; right: 12px; bottom: 12px; padding: 7px; cursor: pointer; touch-action: none; -webkit-user-select: none; user-select: none }
& .-map { position: relative; width: var(--width); contain: strict }
& .-map svg { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; border: 0; background: none; will-change: transform }
& .-map path { vector-effect: non-scaling-stroke; stroke: var(--muted); stroke-width: .7 }
& .-lines { fill: none; opacity: .35 }
& .-boxes { fill: var(--muted); opacity: .75 }
& .-sight { position: absolute; border: 1.5px solid var(--out); border-radius: 3px; background: color-mix(in srgb, var(--out) 12%, transparent); will-change: transform }
& .-pin { position: absolute; width: 6px; height: 6px; margin: -3px; border-radius: 50%; background: var(--self); outline: 1.5px solid var(--surface) }

@container dotloom (width < 900px) {
  & :is(.-search, .-panel) { width: 260px }
  & .-trail { top: 60px; left: 12px; max-width: calc(100% - 24px) }
  & .-trail:not([hidden]) ~ .-panel { --top: 108px }
  & .-map { width: calc(var(--width) * .7) }
}
@container dotloom (width < 560px) {
  & .-search { left: 8px; top: 8px; width: calc(100% - 16px); max-height: 55% }
  & .-trail { left: 8px; top: 54px; max-width: calc(100% - 16px) }
  & .-notice { bottom: auto; top: 102px }
  & .-toolbar { left: 8px; right: auto; top: auto; bottom: 8px }
  & .-minimap { right: 8px; bottom: 8px; padding: 5px }
  & .-map { width: calc(var(--width) * .5) }
  & .-panel { left: 0; top: auto; bottom: 0; width: 100%; height: 42%; border-width: 1px 0 0; border-radius: 14px 14px 0 0 }
  & .-panel:not([hidden]) ~ :is(.-toolbar, .-minimap) { bottom: calc(42% + 8px) }
  & .-panel[data-folded] { height: 104px; overflow: hidden }
  & .-panel[data-folded]:not([hidden]) ~ :is(.-toolbar, .-minimap) { bottom: 112px }
  & [data-folded] .-title > * { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
  & [data-folded] .-title wbr { display: none }
  & .-actions { flex-wrap: nowrap; overflow: auto hidden; scrollbar-width: none }
  & [aria-expanded] svg { scale: 1 -1 }
}
@media (pointer: coarse) {
  & .-field input { font-size: 16px }
  & .-field kbd { display: none }
  & .-button { width: 40px; height: 40px }
  & .-row { padding-block: 10px }
  & .-action { padding-block: 7px }
  & .-handles .-button { width: 28px; height: 28px }
  & .-trail > .-button { height: 32px }
}
@media print {
  & :is(.-search, .-trail, .-toolbar, .-minimap, .-handles) { display: none }
}`;

let sheet: CSSStyleSheet | undefined;

/** Gives the viewer's styles to the document or shadow root that `frame` is in. */
export function adoptStyles(frame: Element): void {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(
      CSS.replaceAll("&", ".-viewer").replaceAll(".-", ".dotloom-")
        .replaceAll("--", "--dotloom-"),
    );
  }
  const root = frame.isConnected ? frame.getRootNode() as Document : document;
  if (!root.adoptedStyleSheets.includes(sheet)) {
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
