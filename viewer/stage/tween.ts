// Moves many parts of a picture by one clock. Chromium gives each part that is
// animated by itself a layer, and hundreds of layers hold up the first frame.

/** How long a glide takes, in milliseconds. */
export const GLIDE_MS = 420;
export const TIMING = { duration: GLIDE_MS, easing: "cubic-bezier(.3,0,.1,1)" };

/** A part's property, and its value while a share of the way, from 1 to 0, is left. */
export type Tween = [
  part: SVGElement,
  property: "transform" | "opacity" | "d",
  valueAt: (left: number) => string | number,
];

const endings = /* @__PURE__ */ new WeakMap<Element, () => void>();

/** Plays the tweens of a picture, and then leaves its parts as they were. */
export function play(
  svg: SVGSVGElement,
  tweens: Tween[],
  onEnd: () => void,
): void {
  const clock = svg.animate(null, TIMING);
  const own = tweens.map(([part, name]) => part.style.getPropertyValue(name));
  let frame = 0;
  function end(): void {
    cancelAnimationFrame(frame);
    endings.delete(svg);
    clock.onfinish = clock.oncancel = null;
    clock.cancel();
    tweens.forEach(([part, name], at) => {
      part.style.setProperty(name, own[at]);
      if (!part.getAttribute("style")) part.removeAttribute("style");
    });
    onEnd();
  }
  function step(): void {
    const left = 1 - (clock.effect!.getComputedTiming().progress ?? 1);
    for (const [part, name, valueAt] of tweens) {
      part.style.setProperty(name, String(valueAt(left)));
    }
    frame = requestAnimationFrame(step);
  }
  endings.set(svg, clock.onfinish = clock.oncancel = end);
  step();
}

/** Brings a picture to rest at once. */
export function endGlide(svg: SVGSVGElement): void {
  endings.get(svg)?.();
}
