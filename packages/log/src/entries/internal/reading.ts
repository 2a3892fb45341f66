// What the `emitlog` command needs. It is no part of the public API.

export { createConverter } from "../../reading/convert.ts";
export { createReadable } from "../../reading/readable.ts";
export { createSelector } from "../../reading/select.ts";
export { createTranslator } from "../../reading/translate.ts";
