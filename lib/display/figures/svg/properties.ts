/** What an element's attributes and style say, and which of it a figure can keep. */

export type Properties = Record<string, string>;

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

export const COLOURED = words("fill stroke stop-color flood-color lighting-color");

/** These pass from an element to its children, and are written as they are. */
export const PAINTING = words(`
  fill fill-opacity fill-rule clip-rule stroke stroke-opacity stroke-width stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset shape-rendering
  image-rendering`);

/** These pass on too, and the writer itself carries them out. */
export const APPLIED = words(`
  color visibility paint-order marker-start marker-mid marker-end
  font-family font-size font-style font-weight text-anchor dominant-baseline`);

/** Written as they are. */
export const KEPT = words("opacity clip-path mask filter aria-label data-frame data-level");

/** Read where the element is placed. */
const PLACING = words(`
  transform display overflow d points x y dx dy x1 y1 x2 y2 cx cy r rx ry width height viewBox
  preserveAspectRatio href mix-blend-mode isolation`);

/** They concern the page round a chart, or the mouse, or what the figure's font decides. */
const WITHOUT_EFFECT = new RegExp(
  `^(${[
    "id|class|style|role|tabindex|target|rel|lang|version|crossorigin|(aria|data)-.*|xml.*|on.*|--.*",
    "cursor|pointer-events|user-select|transition.*|(max|min)-(width|height)|margin.*|padding.*",
    "white-space|text-rendering|font-variant-numeric",
  ].join("|")})$`,
);

/** Whether the writer keeps a property, carries it out, or may leave it out unseen. */
export function isUnderstood(name: string, value: string): boolean {
  if (name === "font-variant") return /^(normal|tabular-nums)$/.test(value);
  return (
    [PAINTING, APPLIED, KEPT, PLACING].some((set) => set.has(name)) || WITHOUT_EFFECT.test(name)
  );
}

/** An element's attributes, overruled by its style. */
export function declared(element: Element): Properties {
  const own: Properties = {};
  for (const { name, value } of element.attributes) own[name.replace("xlink:", "")] = value;
  for (const [, name, value] of (own.style ?? "").matchAll(/([\w-]+)\s*:((?:\(.*?\)|[^;])+)/g)) {
    own[name] = value.replace("!important", "").trim();
  }
  // As CSS, a transform has units, which the attribute does not allow.
  if (own.style && own.transform) own.transform = own.transform.replace(/px|deg/g, "");
  if (own.filter === "none") delete own.filter;
  for (const name in own) if (/^(inherit)?$/.test(own[name])) delete own[name];
  return own;
}

/** A property of the element, or else of its nearest ancestor that has it. */
export function inherited(element: Element | null, name: string): string | undefined {
  if (!element?.getAttribute) return undefined;
  const own = element.hasAttribute("style") ? declared(element)[name] : element.getAttribute(name);
  return own || inherited(element.parentElement, name);
}

const PIXELS: Record<string, number> = { pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, rem: 16 }; // prettier-ignore

/** In pixels, given the size of an em and of 100%. NaN if it is no length. */
export function parsePixels(text: string, em: number, whole = em): number {
  const [, number, unit] = /^\s*(.*?)(px|pt|pc|in|cm|mm|r?em|%)?\s*$/s.exec(text)!;
  return Number(number) * (unit === "em" ? em : unit === "%" ? whole / 100 : (PIXELS[unit] ?? 1));
}

// linkedom's parser puts names in small letters, and case matters in XML.
const CASED = words(`
  clipPath foreignObject linearGradient radialGradient feBlend feColorMatrix feComponentTransfer
  feComposite feConvolveMatrix feDisplacementMap feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
  feGaussianBlur feMerge feMergeNode feMorphology feOffset feTile feTurbulence`);
const NAMES = new Map([...CASED].map((name) => [name.toLowerCase(), name]));

export const nameOf = ({ localName }: Element): string => NAMES.get(localName) ?? localName;
