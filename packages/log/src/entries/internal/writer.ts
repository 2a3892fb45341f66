// What a writer package builds on. It is no part of the public API.

export type { Entry } from "../../entry/entry.ts";
export { byteFormats } from "../../formats/byte-formats.ts";
export type { Encoded, Format } from "../../formats/format.ts";
export { LogWriter } from "../../writer/log-writer.ts";
export { startUnlessRunning } from "../../writer/master.ts";
export type { Host, Output, Platform, Runtime } from "../../writer/platform.ts";
