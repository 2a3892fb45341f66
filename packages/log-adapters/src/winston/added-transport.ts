// One transport of one `asWinston` logger, as an output of the running writer.
import type { Fields, Logger, LogRecord } from "@emitlog/log";
import { type Chooser, CHOOSES } from "@emitlog/log/internal";
import { callOf, FOR_TRANSPORTS } from "../event-logger.ts";
import type { LevelTable, NamedLevel } from "./levels.ts";
import { addLine, createOutput, reportErrors, toInfo, warnOfIdleLevel } from "./output.ts";
import type { WinstonStream } from "./streams.ts";
import { Feeder } from "./feeder.ts";

export interface Transport extends WinstonStream {
  parent?: object | null;
  format?: unknown;
  handleExceptions?: boolean;
  handleRejections?: boolean;
  emit(event: string, source: object): unknown;
  removeListener(event: string, listener: (error?: unknown) => void): unknown;
}

/** What a transport needs of the logger that it is added to. */
export interface Owner {
  logger: { emit(event: string, ...args: unknown[]): void };
  namespace: string | null;
  table: LevelTable;
  /** The level that the program has given the logger. */
  getThreshold(): NamedLevel | undefined;
}

/**
 * What the users of one transport share. Several loggers may have it, or one may add it again while it is
 * being removed.
 */
interface Use {
  feeder: Feeder;
  /** The logger that the transport sees. It has no level, since each user applies its own. */
  parent: object;
  /** The users whose outputs have not closed yet. */
  users: AddedTransport[];
}

const uses = new WeakMap<Transport, Use>();

/** `winston-daily-rotate-file` does not show that it is closed, and loses what it gets then. */
const closedFiles = new WeakSet<Transport>();

export const isEnded = (transport: Transport): boolean =>
  closedFiles.has(transport) ||
  [transport, transport._stream].some((stream) => stream?._writableState?.ending);

function startUsing(transport: Transport, { logger, table }: Owner): Use {
  let use = uses.get(transport);
  if (!use) {
    const parent = Object.create(logger, { level: { value: undefined } }) as object;
    uses.set(transport, (use = { feeder: new Feeder("asWinston", transport), parent, users: [] }));
    reportErrors("asWinston", transport);
    // If a real winston logger also has the transport, that logger's levels stay.
    const isFree = !transport.parent;
    transport.emit("pipe", parent);
    if (isFree) Object.assign(transport, { parent, levels: table.forTransport() });
  }
  return use;
}

export class AddedTransport implements Chooser {
  readonly addedBy = "logger.add";
  private readonly use: Use;
  private readonly removeOutput: () => Promise<void>;
  /** Whether the program wants the transport ended. It stays unset if the writer closes first. */
  private shouldEnd: boolean | undefined = undefined;

  /** `onLeave` is called as soon as the transport gets no more records. */
  constructor(
    private readonly transport: Transport,
    private readonly owner: Owner,
    readonly writer: { addOutput?(output: object): () => Promise<void> },
    private readonly onLeave: () => void,
  ) {
    this.use = startUsing(transport, owner);
    this.use.users.push(this);
    this.removeOutput = writer.addOutput!({
      ...createOutput("asWinston", transport, this.use.feeder, this.convert, this.onClose),
      namespaces: owner.namespace,
      [CHOOSES]: this,
    });
    transport.on("error", this.onError);
    transport.on("finish", this.onFinish);
  }

  remove(shouldEnd: boolean): Promise<void> {
    this.shouldEnd = shouldEnd;
    this.leave();
    return this.removeOutput();
  }

  takes(logger: Logger): boolean {
    if (this.transport._writableState?.ending || !this.meetsThreshold(logger)) return false;
    return !this.use.users.some((other) => other !== this && other.takesInPlaceOf(this, logger));
  }

  asksFor(logger: Logger): boolean {
    return !!this.transport.level && !!((callOf(logger)?.flags ?? 0) & FOR_TRANSPORTS);
  }

  prepare(record: LogRecord, logger: Logger): void {
    const { name } = this.owner.table.levelOf(logger);
    const { level, levels = {} } = this.transport;
    // A transport that has another logger's table would drop a name that it cannot compare.
    record.levelName = !level || name in levels ? name : record.level;
  }

  private meetsThreshold(logger: Logger): boolean {
    const { transport, owner } = this;
    const threshold = transport.level ? undefined : owner.getThreshold();
    return !threshold || owner.table.levelOf(logger).rank <= threshold.rank;
  }

  /**
   * A shared transport must get a call only once. The logger with the longest namespace writes it, and
   * among equals the one that added the transport first.
   */
  private takesInPlaceOf(other: AddedTransport, logger: Logger): boolean {
    const { writer, shouldEnd, owner, use } = this;
    if (writer !== other.writer || shouldEnd !== undefined) return false;
    const own = owner.namespace ?? "";
    const lead = own.length - (other.owner.namespace?.length ?? 0);
    const isBefore = lead ? lead > 0 : use.users.indexOf(this) < use.users.indexOf(other);
    const isAbove = !own || `${logger.namespace?.toLowerCase() ?? ""}:`.startsWith(`${own}:`);
    return isBefore && isAbove && this.meetsThreshold(logger);
  }

  private readonly convert = (record: LogRecord): Fields => {
    const { transport, owner } = this;
    const { namespace, fields, levelName } = record;
    if (transport.level && !owner.table.has(transport.level))
      warnOfIdleLevel("asWinston", transport.level);
    const label = namespace === owner.namespace || "label" in fields ? null : namespace;
    // Formats that were written for winston expect an error in the field where the call had it, so we add no
    // `stack` or `err` for it.
    if (fields.error === record.error) record.error = undefined;
    return addLine(toInfo(record, levelName!, label), record, !transport.format);
  };

  private readonly onError = (error: unknown): void =>
    this.owner.logger.emit("error", error, this.transport);

  private readonly onFinish = (): void => void this.remove(false);

  private leave(): void {
    this.transport.removeListener("finish", this.onFinish);
    this.onLeave();
  }

  /** Says whether the transport is to be ended. */
  private readonly onClose = (): boolean => {
    const { transport, use } = this;
    if (this.shouldEnd === undefined) this.leave();
    transport.removeListener("error", this.onError);
    use.users.splice(use.users.indexOf(this), 1);
    if (use.users.length) return false;
    uses.delete(transport);
    use.feeder.close();
    if (transport.parent !== use.parent) return false;
    // A transport with nothing to close, such as the console, stays usable for the next writer.
    const shouldEnd = this.shouldEnd ?? !!(transport.close ?? transport._final);
    // A transport closes itself when its logger lets it go.
    if (!shouldEnd) transport.emit("unpipe", use.parent);
    transport.parent = null;
    if (transport.logStream) closedFiles.add(transport);
    return shouldEnd;
  };
}
