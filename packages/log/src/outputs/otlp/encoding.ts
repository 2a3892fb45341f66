import type { Fields } from "../../logger/types.ts";
import type { LogRecord } from "../../common/options.ts";

/** What a backend's answer says beyond its status. */
export interface Answer {
  /** How many records it has rejected, of a request that it has accepted. */
  rejected?: number;
  message?: string;
}

/** One of OTLP's encodings. */
export interface Encoding {
  contentType: string;
  encode(records: LogRecord[], resource: Fields): Uint8Array<ArrayBuffer>;
  /** It may throw, since a proxy can answer anything. */
  decode(body: Uint8Array, isSuccess: boolean): Answer;
}
