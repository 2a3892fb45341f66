// What a pino logger tells its stream besides the lines.
import type { Fields } from "@emitlog/log";
import { now, PINO_LEVELS } from "@emitlog/log/internal";
import { isPinoStream, listPinoLevels } from "@emitlog/log/internal/adapters";

/** A stream that has this reads the facts of each line from its own properties. */
const NEEDS_METADATA = Symbol.for("pino.metadata");

export const needsMetadata = (stream: object): boolean =>
  (stream as Record<symbol, unknown>)[NEEDS_METADATA] === true;

/** Some transports read nothing until they have got this. */
export function sendPinoConfig(stream: object): void {
  if (!isPinoStream(stream) && !needsMetadata(stream)) return;
  const config = { levels: listPinoLevels(), messageKey: "msg", errorKey: "err" };
  (stream as Partial<NodeJS.EventEmitter>).emit?.("message", { code: "PINO_CONFIG", config });
}

function parseLine(text: string): Fields {
  try {
    return Object(JSON.parse(text)) as Fields;
  } catch {
    return { msg: text.trimEnd() };
  }
}

/** Sets the facts of the line that the stream is about to get. */
export function setPinoMetadata(stream: object, text: string, levelIndex: number): void {
  const { level, time, msg, ...fields } = parseLine(text);
  Object.assign(stream, {
    lastLevel: typeof level === "number" ? level : PINO_LEVELS[levelIndex],
    lastTime: `${typeof time === "number" ? time : now()}`,
    lastMsg: msg,
    lastObj: fields,
  });
}
