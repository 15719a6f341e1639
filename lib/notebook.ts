export { check, checkClose } from "./display/cell/checks.js";
export type { CloseOptions } from "./display/cell/checks.js";
export { checkOver } from "./display/cell/check-over.js";
export type { InputRange, OverOptions } from "./display/cell/check-over.js";
export { show, showTable } from "./display/cell/show.js";
export type { TableOptions } from "./display/cell/show.js";
