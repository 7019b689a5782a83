// React has no public way to ask whether a root is done. This file holds all
// that we know of its insides, which is the same in every release of React 19.

export interface FiberRoot {
  readonly current: Fiber;
  readonly pendingLanes: number;
}

interface Fiber {
  readonly tag: number;
  readonly memoizedState: unknown;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
}

const SUSPENSE = 13;
const OFFSCREEN = 22;
const OFFSCREEN_LANE = 0x2000_0000;

/** Whether no update is due and no fallback shows, but in hidden trees. */
export function isSettled(root: FiberRoot): boolean {
  if (root.pendingLanes & ~OFFSCREEN_LANE) return false;
  const stack = [root.current];
  for (let fiber; (fiber = stack.pop());) {
    // Either of the two has a state only while it hides its children.
    const hides = fiber.memoizedState !== null;
    if (fiber.tag === SUSPENSE && hides) return false;
    if (fiber.sibling) stack.push(fiber.sibling);
    if (fiber.child && !(fiber.tag === OFFSCREEN && hides)) {
      stack.push(fiber.child);
    }
  }
  return true;
}
