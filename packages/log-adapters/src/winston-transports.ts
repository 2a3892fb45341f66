// The transports that a program adds to `asWinston`. Each is an output of the running writer.
import type { Logger, LogRecord } from "@emitlog/log";
import {
  CHOOSES,
  createErrorReporter,
  isFunction,
  type OutputHooks,
  sessionOf,
} from "@emitlog/log/internal";
import { callOf, FOR_TRANSPORTS } from "./event-logger.ts";
import { warn } from "./options.ts";
import type { LevelTable } from "./winston-levels.ts";
import { addLine, createOutput, toInfo, warnOfIdleLevel } from "./winston-output.ts";
import { Feeder, type WinstonStream } from "./winston-streams.ts";

export interface Transport extends WinstonStream {
  parent?: object | null;
  handleExceptions?: boolean;
  handleRejections?: boolean;
  emit(event: string, source: object): unknown;
  removeListener(event: string, listener: (error?: unknown) => void): unknown;
}

/** A transport's logger, as the transport sees it. One that has no level goes by this `level`. */
export interface Parent {
  level: string | undefined;
  emit(event: string, ...args: unknown[]): void;
}

/** Several loggers may have a transport, or one may add it again while it is being removed. */
interface Use {
  feeder: Feeder;
  users: number;
}

const uses = new WeakMap<Transport, Use>();

/** How many transports all loggers have. */
let total = 0;

/** Whether calls have to carry winston's name for their level. */
export const hasAnyTransport = (): boolean => total > 0;

function startUsing(transport: Transport): Use {
  let use = uses.get(transport);
  if (!use) {
    uses.set(transport, (use = { feeder: new Feeder("asWinston", transport), users: 0 }));
    // With no listener, a transport's error would end the program, also after its removal.
    transport.on("error", createErrorReporter("A transport given to asWinston failed"));
  }
  use.users++;
  return use;
}

function check(transport: Transport): void {
  // The `log` of winston 2 has more parameters.
  if (
    ![transport?.write, transport?.log, transport?.on].every(isFunction) ||
    (transport.log as () => void).length > 2
  )
    throw new TypeError("asWinston's add takes a transport of winston 3");
  for (const name of ["handleExceptions", "handleRejections"] as const)
    if (transport[name])
      warn(
        `asWinston: A transport's option "${name}" is ignored. Give the writer collect: ["crashes"]`,
      );
}

/** The transports of one logger and its children. */
export class Transports {
  /** By transport, the function that removes it, and perhaps ends it. */
  private readonly removers = new Map<Transport, (shouldEnd: boolean) => Promise<void>>();

  constructor(
    private readonly namespace: string | null,
    private readonly table: LevelTable,
    private readonly parent: Parent,
  ) {}

  list(): Transport[] {
    return [...this.removers.keys()];
  }

  /** Whether one of them has a level of its own that takes a call of that rank. */
  askFor(rank: number): boolean {
    if (!this.removers.size) return false;
    for (const { level } of this.removers.keys())
      if (rank <= (this.table.find(level)?.rank ?? -Infinity)) return true;
    return false;
  }

  add(transport: Transport): void {
    check(transport);
    const session = sessionOf();
    if (!session?.addOutput)
      throw new TypeError(
        "asWinston's add needs a running writer of this release. Start one first, as with logNode({ outputs: [] })",
      );
    if (this.removers.has(transport)) return;
    const { parent } = this;
    const use = startUsing(transport);
    const onError = (error: unknown): void => parent.emit("error", error, transport);
    const onFinish = (): void => void this.remove(transport);
    // The writer's own close ends it.
    let shouldEnd = true;

    const remover = (ends: boolean): Promise<void> => {
      shouldEnd = ends;
      leave();
      return removeOutput();
    };
    const leave = (): void => {
      if (this.removers.get(transport) !== remover) return;
      this.removers.delete(transport);
      total--;
      transport.removeListener("finish", onFinish);
    };
    const onClose = (): boolean => {
      leave();
      transport.removeListener("error", onError);
      if (--use.users) return false;
      use.feeder.close();
      // A transport closes itself when its logger lets it go.
      if (!shouldEnd) transport.emit("unpipe", parent);
      return shouldEnd;
    };

    this.introduce(transport);
    const removeOutput = session.addOutput({
      ...createOutput(
        "asWinston",
        transport,
        use.feeder,
        (record) => this.convert(transport, record),
        onClose,
      ),
      namespaces: this.namespace ?? undefined,
      [CHOOSES]: createChooser(transport),
    });
    transport.on("error", onError);
    transport.on("finish", onFinish);
    this.removers.set(transport, remover);
    total++;
  }

  async remove(transport: Transport, shouldEnd = false): Promise<void> {
    await this.removers.get(transport)?.(shouldEnd);
  }

  clear(shouldEnd = false): Promise<unknown> {
    return Promise.all(this.list().map((transport) => this.remove(transport, shouldEnd)));
  }

  /** A transport that another logger has keeps that one's levels, as in winston. */
  private introduce(transport: Transport): void {
    const isFree = !transport.parent;
    transport.emit("pipe", this.parent);
    if (isFree)
      Object.assign(transport, { parent: this.parent, levels: this.table.forTransport() });
  }

  private convert(transport: Transport, record: LogRecord): ReturnType<typeof toInfo> {
    const { table } = this;
    const { levelName = "", namespace, fields } = record;
    if (transport.level && !table.find(transport.level))
      warnOfIdleLevel("asWinston", transport.level);
    const level = Object.hasOwn(table.values, levelName)
      ? levelName
      : table.standingFor(record.level).name;
    const label = namespace === this.namespace || "label" in fields ? null : namespace;
    return addLine(toInfo(record, level, label), record);
  }
}

function createChooser(transport: Transport): OutputHooks[typeof CHOOSES] {
  return {
    takes(logger: Logger, isShown: boolean): boolean {
      if (transport._writableState?.ending) return false;
      // Such a call comes at once as a hidden one, and must not come again with an error's history.
      const isAskedFor = !!transport.level && !!((callOf(logger)?.flags ?? 0) & FOR_TRANSPORTS);
      return isShown !== isAskedFor;
    },
    prepare(record, logger) {
      record.levelName ??= callOf(logger)?.levelName;
    },
  };
}
