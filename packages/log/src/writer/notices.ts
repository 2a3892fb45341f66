// Lines of our own among a program's records, for a platform that has no console to say things on.
import type { Format } from "../formats/format.ts";
import defer * as text from "../formats/text/text.ts";
import { getRoot } from "../logger/tree.ts";
import type { Logger } from "../logger/types.ts";
import { outsideContext } from "../records/context.ts";
import type { RawEntry } from "../records/entry.ts";
import { createStandIn } from "../records/stand-in.ts";
import type { Host } from "./engine/platform.ts";
import type { Session } from "./session.ts";

const NOTICE_PREFIX = "‼ emitlog ";

/** Its text is ready, as a subclass's methods may not be able to run yet. */
const createNotice = ({ engine }: Host, message: string, ...more: unknown[]): RawEntry =>
  outsideContext(() =>
    engine.createEntry({
      logger: createStandIn(getRoot("warning"), "emitlog"),
      messageTokens: ["%s", message, ...more],
      message: NOTICE_PREFIX + message,
    }),
  );

/** A warning of our own as a line of `format`, or of text. `more` are further arguments, such as an error. */
export function formatNotice(
  host: Host,
  message: string,
  format?: Format,
  ...more: unknown[]
): string {
  const notice = createNotice(host, message, ...more);
  if (format && !format.isStyled) return format.render(notice);
  if (!more.length) return notice.event.message!;
  const content = text.maskedContent(notice);
  return NOTICE_PREFIX + content.message + content.details;
}

/** Sends such a warning to the outputs. */
export function writeNotice(host: Host, message: string): void {
  const { engine, isClosed } = host as Session;
  if (!isClosed)
    engine.inTurn(() => engine.outputs.write({ ...createNotice(host, message), depth: 1 }));
}

/** A record is `handed` to an output that may not deliver it, and `stored` once the operating system has it. */
export type Delivery = "dropped" | "handed" | "stored";

/** Logs a message and a value, and says how far that record got. */
export function logAndTrack(host: Host, logger: Logger, message: string, value: object): Delivery {
  const { outputs } = (host as Session).engine;
  let delivery: Delivery = "dropped";
  outputs.onWritten = (entry, output) => {
    if (delivery !== "stored" && entry.event.messageTokens[1] === value)
      delivery = output.hasStored?.(entry) ? "stored" : "handed";
  };
  try {
    logger(message, value);
  } finally {
    outputs.onWritten = undefined;
  }
  return delivery;
}
