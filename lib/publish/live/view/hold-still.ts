/**
 * Keeps the control in use where it is in the window while outputs above it change their height.
 * A browser's own scroll anchoring holds whatever is at the top of the window instead.
 */

let held: { node: Element; release(): void } | undefined;

/** It holds until the element leaves the window, or the reader turns to something else. */
export function holdStill(node: Element): void {
  if (held?.node === node) return;
  held?.release();
  const { style } = document.documentElement;
  const offset = () => node.getBoundingClientRect().top + scrollY;
  let last = offset();
  // It is told after layout and before painting, so the reader never sees the shift.
  const sizes = new ResizeObserver(() => {
    const shift = Math.round(offset() - last);
    last += shift;
    if (shift !== 0 && node.isConnected) scrollBy({ top: shift, behavior: "instant" });
  });
  const sight = new IntersectionObserver((seen) => seen.at(-1)!.isIntersecting || release());
  const turnAway = ({ target }: Event) => node.contains(target as Node) || release();
  function release(): void {
    for (const observer of [sizes, sight]) observer.disconnect();
    removeEventListener("focusin", turnAway);
    style.overflowAnchor = "";
    held = undefined;
  }
  // One cell may grow by as much as another shrinks, so the page's own height would not do.
  for (const block of node.closest("article")!.children) sizes.observe(block);
  sight.observe(node);
  addEventListener("focusin", turnAway);
  style.overflowAnchor = "none";
  held = { node, release };
}
