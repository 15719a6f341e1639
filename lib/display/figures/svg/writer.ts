import type { Refer } from "./attributes.js";
import type { Place } from "./place.js";

/** What an element needs in order to write those that it holds or refers to. */
export interface Writer {
  readonly top: Place;
  readonly patternCount: number;
  readonly refer: Refer;
  find(id: string | undefined): Element | undefined;
  children(parent: Element, place: Place): string;
  write(element: Element, outer: Place): string;
}
