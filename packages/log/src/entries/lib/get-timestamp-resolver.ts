import { createTimestampResolver, parseTimeMode } from "../../formats/text/timestamps.ts";

/** A function that gives the timestamp for a `LOG_TIME` value. An unknown one counts as `rel`. */
export default function getTimestampResolver(mode?: string): () => string {
  const resolve = createTimestampResolver(parseTimeMode(mode, () => {}) || "rel");
  return () => resolve();
}
