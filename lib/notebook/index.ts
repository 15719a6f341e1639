export { check, checkClose } from "./checks.js";
export type { CloseOptions } from "./checks.js";
export { show, showTable } from "./display.js";
export type { TableOptions } from "./display.js";
