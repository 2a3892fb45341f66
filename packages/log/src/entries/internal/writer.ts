// What a writer package builds on. It is no part of the public API.

export { byteFormats } from "../../encoder/formats.ts";
export { type Encoded, type Format, FORMAT_NAMES, type FormatName } from "../../formats/format.ts";
export type { Entry, RawEntry } from "../../records/entry.ts";
export { toRuleList } from "../../records/masking/pino-redact.ts";
export type { OutputRun } from "../../writer/engine/output-runs.ts";
export { refuseWinston, share } from "../../writer/engine/record-output.ts";
export type {
  EngineControls,
  Feature,
  Host,
  KnownOptions,
  Output,
  Platform,
  Runtime,
} from "../../writer/engine/platform.ts";
export { LogWriter } from "../../writer/log-writer.ts";
export { type Delivery, formatNotice, logAndTrack, writeNotice } from "../../writer/notices.ts";
export { startUnlessRunning } from "../../writer/registration.ts";
export { distance, type OptionNames } from "../../common/unknown-names.ts";
