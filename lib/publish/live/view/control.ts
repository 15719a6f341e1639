/** One constant's slider or menu, with the button that puts its value back. */

import { type Menu, plainNumber, type Slider } from "../../../notebook/cells/controls.js";
import type { Constant } from "../controls/constants.js";
import { codeOf, nearestStop, positionOf, readTyped } from "../controls/slider.js";
import { shortText, stepFrom, stopsOf } from "../controls/slider.js";
import type { Context } from "./context.js";
import { button, element, setText } from "./dom.js";
import { label } from "./label.js";

export interface ControlView {
  node: HTMLElement;
  /** Follows the code, which the editor, another control or another tab may have changed. */
  show(constant: Constant): void;
}

interface Input {
  /** The first is the slider or the menu. */
  nodes: HTMLElement[];
  message?: HTMLElement;
  show(constant: Constant): void;
}

const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  End: Infinity,
  Home: -Infinity,
};

let count = 0;

/** `write` is given the new value as code. */
export function createControl(
  constant: Constant,
  write: (code: string) => void,
  context: Context,
): ControlView {
  const { control } = constant;
  const id = `live-control-${++count}`;
  const input = control.kind === "menu" ? menu(control, write) : slider(control, write, id);
  input.nodes[0].id = id;
  const back = button("↺", () => write(constant.original));
  const name = element("code", {}, control.name);
  const title = element("label", { for: id }, name, " ", label(control.help, context));
  const node = element("div", { class: "live-control" }, title, ...input.nodes, back);
  if (input.message) node.append(input.message);
  let shown: Constant | undefined;
  return {
    node,
    show(next) {
      if (next.code === shown?.code && next.original === shown.original) return;
      constant = shown = next;
      input.show(next);
      back.title = `Reset ${control.name} to ${shortText(next.original)}`;
      back.setAttribute("aria-label", back.title);
      back.setAttribute("aria-disabled", String(next.code === next.original));
    },
  };
}

function menu({ choices }: Menu, write: (code: string) => void): Input {
  const select = element("select");
  select.addEventListener("change", () => write(select.value));
  return {
    nodes: [select],
    show({ code, original }) {
      // The code may hold a value that the comment does not list.
      const values = [...new Set([...choices, original, code])];
      if (String(values) !== String([...select.options].map(({ value }) => value))) {
        const text = (value: string) => shortText(value.replace(/^(["'])(.+)\1$/, "$2"));
        select.replaceChildren(...values.map((value) => element("option", { value }, text(value))));
      }
      select.value = code;
    },
  };
}

function slider(control: Slider, write: (code: string) => void, id: string): Input {
  const [min, max] = [control.min, control.max].map((end) => String(positionOf(control, end)));
  // With a step of its own, the browser would not let the thumb stand at 1/3.
  const track = element("input", { type: "range", min, max, step: "any" });
  const message = element("p", { id: `${id}-problem`, role: "alert" });
  const box = element("input", {
    type: "text",
    "aria-label": `Exact value of ${control.name}`,
    "aria-describedby": message.id,
    ...{ autocomplete: "off", autocapitalize: "off", spellcheck: "false", enterkeyhint: "done" },
  });
  let now = { code: "", original: "", value: NaN, stops: [] as number[] };

  function complain(problem: string): void {
    setText(message, problem);
    box.setAttribute("aria-invalid", String(problem !== ""));
  }
  function showValue(): void {
    track.value = Number.isNaN(now.value) ? "" : String(positionOf(control, now.value));
    track.setAttribute("aria-valuetext", (box.value = shortText(now.code)));
    complain("");
  }
  function moveTo(value: number): void {
    if (value === now.value || Number.isNaN(value)) return showValue();
    write(value === plainNumber(now.original) ? now.original : codeOf(value));
  }
  function takeTyped(): void {
    if (box.value === shortText(now.code)) return complain("");
    const typed = readTyped(control, box.value);
    if ("problem" in typed) return complain(typed.problem);
    showValue();
    write(typed.code);
  }

  track.addEventListener("input", () => moveTo(nearestStop(control, now.stops, +track.value)));
  track.addEventListener("keydown", (event) => {
    if (!STEPS[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(stepFrom(now.stops, now.value, STEPS[event.key]));
  });
  box.addEventListener("change", takeTyped);
  box.addEventListener("keydown", ({ key }) => key === "Escape" && showValue());
  return {
    nodes: [track, box],
    message,
    show({ code, original }) {
      const stops = stopsOf(control, plainNumber(original));
      now = { code, original, value: plainNumber(code), stops };
      showValue();
    },
  };
}
