import type { Engine } from "./engine/engine.ts";
import type { Outputs } from "./engine/outputs.ts";
import type { Delivery, Platform } from "./engine/platform.ts";
import type { Writer } from "./engine/printer.ts";
import type { Reporter } from "./engine/reporter.ts";
import type { RunningWriter } from "./running-writer.ts";
import type { RawEntry } from "../records/entry.ts";
import { createStandIn } from "../records/stand-in.ts";
import { getRoot } from "../logger/tree.ts";
import { describeThrown, maskedContent } from "../records/views/text.ts";
import type { LineOutput } from "../common/options.ts";
import type { Filtering } from "./filter/filtering.ts";
import { readFormat } from "./settings.ts";

const NOTICE_PREFIX = "‼ emitlog ";

/** What a host needs of its session. The platform and the engine exist only once the host does. */
interface HostedSession {
  readonly platform: Platform | undefined;
  readonly engine: Engine;
  readonly outputs: Outputs;
  readonly filtering: Filtering;
  readonly reporter: Reporter;
  readonly defaultThreshold: number | undefined;
  readonly isClosed: boolean;
}

/** What a writer offers to its platform, and to the other copies of the core. */
export function createHost(
  session: HostedSession,
  writer: Writer,
  format: LineOutput["format"],
): RunningWriter {
  /** Its text is ready, as a subclass's methods may not be able to run yet. */
  const createNotice = (message: string, ...more: unknown[]): RawEntry =>
    session.engine.createEntry({
      logger: createStandIn(getRoot("warning"), "emitlog"),
      messageTokens: ["%s", message, ...more],
      message: NOTICE_PREFIX + message,
    });

  return {
    get settings() {
      return session.engine.parts.settings;
    },
    get platform() {
      return session.platform;
    },
    readFormat: (setting) =>
      readFormat(
        setting ?? format,
        session.platform!,
        session.filtering.readVariable,
        session.reporter.fail,
      ),
    warnOnce: (message, key) => session.reporter.warnOnce(message, key),
    describe: (error) => describeThrown(error, session.engine.parts.settings),
    formatNotice(message, noticeFormat, ...more) {
      const notice = createNotice(message, ...more);
      if (noticeFormat && !noticeFormat.isStyled) return noticeFormat.render(notice);
      return more.length ? NOTICE_PREFIX + maskedContent(notice) : notice.event.message!;
    },
    logAndTrack(logger, message, value) {
      let delivery: Delivery = "dropped";
      session.outputs.onWritten = (entry, output) => {
        if (delivery !== "stored" && entry.event.messageTokens[1] === value)
          delivery = output.hasStored?.(entry) ? "stored" : "handed";
      };
      try {
        logger(message, value);
      } finally {
        session.outputs.onWritten = undefined;
      }
      return delivery;
    },
    writeNotice(message) {
      if (!session.isClosed)
        session.engine.inTurn(() => session.outputs.write({ ...createNotice(message), depth: 1 }));
    },
    isWriting: () => session.engine.isBusy,
    runOutput: (task, run) => session.engine.parts.runs.run(task, run),
    outputDepth: () => session.engine.parts.runs.depth(),
    isWatched: (moment) => session.engine.has(moment),
    notify: (moment) => session.engine.notify(moment),
    writeHistory: () => session.engine.notify("crash"),
    reconfigure(env) {
      if (!session.isClosed) session.filtering.read(env, session.defaultThreshold);
      return !session.isClosed;
    },
    flush: () => writer.flush(),
  };
}
