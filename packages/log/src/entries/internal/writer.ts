// What a writer package builds on. It is no part of the public API.

export type { EngineControls, Feature } from "../../engine/feature.ts";
export { refuseWinston } from "../../engine/outputs.ts";
export type { OutputRun } from "../../engine/output-runs.ts";
export type { Delivery, Host, Output, Platform, Runtime } from "../../engine/platform.ts";
export type { Entry, RawEntry } from "../../entry/entry.ts";
export { byteFormats } from "../../formats/byte-formats.ts";
export type { Encoded, Format } from "../../formats/format.ts";
export { distance } from "../../settings/distance.ts";
export { LogWriter } from "../../writer/log-writer.ts";
export { startUnlessRunning } from "../../writer/master.ts";
