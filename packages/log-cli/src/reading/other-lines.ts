// A line in no format of ours, read by the table of keys.
import type { Fields } from "@emitlog/log";
import { createRecord, type Keys } from "./create-record.ts";
import { findParts } from "./keys.ts";
import { nameOfPriority } from "./levels.ts";
import { moveKeys } from "./paths.ts";
import { membersOf, type ReadRecord } from "./record.ts";

/**
 * Whether a level's number may not be pino's. Python uses the same numbers for other levels, and calls its
 * text `message`.
 */
export const isInDoubt = (level: unknown, data: Fields): boolean =>
  typeof level === "number" && "message" in data && !("msg" in data || "pid" in data);

/**
 * If a record with no message has a method and a path, this gives it the message and fields of our request
 * records.
 */
export function asRequest(record: ReadRecord): ReadRecord {
  const { method, path, status, durationMs: ms } = findParts(record.fields);
  if (!method || !path) return record;
  const keys = { method: method.key, path: path.key, status: status?.key, durationMs: ms?.key };
  const fields = moveKeys(record.fields, keys);
  // A server may have both in one request line, as `GET /orders HTTP/1.1`.
  const url = (path.value as string).replace(/^[A-Z]+ | HTTP\S+$/g, "");
  fields.method = (method.value as string).split(" ")[0];
  fields.path = url.replace(/^\w+:\/\/[^/?#]*|[?#].*/gs, "") || "/";
  if (status) fields.status = Number(status.value);
  if (ms) fields.durationMs = ms.read;
  if (fields.path !== url) fields.url ??= url;
  const message = [fields.method, fields.path, status?.value].join(" ").trim();
  return { ...record, message, fields };
}

export function readOtherLine(given: Fields): ReadRecord | undefined {
  const found = findParts(
    given,
    ({ part, name, read, holder }) =>
      part !== "level" ||
      typeof read !== "number" ||
      (name === "level" && !isInDoubt(read, holder ? membersOf(given[holder]) : given)),
  );
  const { ns, msg, err, method, path, status } = found;
  // On a line with a message, `startTime` is the start of something else. A `status` is a level only beside a
  // time, since an API's answer has one too.
  const time = msg && found.time?.name === "starttime" ? undefined : found.time;
  const level = !time && found.level?.name === "status" ? undefined : found.level;
  const keys: Keys = {
    time: time?.key,
    level: level?.key,
    ns: ns?.key,
    msg: msg?.key,
    err: err?.key,
  };
  // Elsewhere than in Python's records, `name` is most often a field.
  if ("levelname" in given && (!ns || ns.name === "module")) keys.ns = "name";
  // Only GELF's numbers are surely syslog's.
  const priority = keys.msg === "short_message" && !level && nameOfPriority(given.level);
  if (priority) keys.level = "level";

  const text = msg ?? err ?? given.message ?? given.msg ?? (method && path);
  // Data has dates too, so a time counts by itself only under a key that says so.
  const isSure =
    /^@t$|^\W*(time|ts)$|^[^.]*timestamp$/i.test(keys.time ?? "") || (method && status);
  if ([time, keys.level, text, isSure].filter(Boolean).length < 2) return undefined;
  let data = given;
  for (const part in keys) {
    const key = keys[part as keyof Keys];
    if (key && !(key in data)) {
      data = moveKeys(data, { [part]: key });
      keys[part as keyof Keys] = part;
    }
  }
  const record = createRecord(data, time?.read as number, priority || level?.read, keys);
  record.stored = given;
  return msg ? record : asRequest(record);
}
