// The seam between the core and a writer package.
import type { Env } from "../../common/environment.ts";
import type {
  FilterOptions,
  LineOutputOptions,
  LogRecord,
  WriterOptions,
} from "../../common/options.ts";
import type { Format, FormatName, Formats } from "../../formats/format.ts";
import type { Fields, LogEvent, Logger } from "../../logger/types.ts";
import type { Entry, RawEntry } from "../../records/entry.ts";
import type { NativeInspect } from "../../records/inspection/inspect.ts";
import type { OutputRun, RunStorage } from "./output-runs.ts";

/** Two tables, whose keys are the names of options. */
export interface KnownOptions {
  writer: object;
  output: object;
}

/** What a writer package gives. */
export interface Platform {
  runtime?: Runtime;
  /** The options that it adds to a writer and to a line output. Left out, as for a subclass, none counts as unknown. */
  optionNames?: KnownOptions;
  formats: Formats<"text" | "json"> & Partial<Formats<FormatName>>;
  /** Its own features, which act before the others. */
  features?: ((engine: EngineControls) => Feature)[];
  /** Opens a line output. Empty, `spec` stands for the default one. It may be called after `start` too. */
  openOutput(spec: LineOutputOptions): Output;
  /** Called when the program has changed the filter. */
  configure?(changes: FilterOptions): void;
  /** Tells a person about a fault in logging itself, by a way other than the outputs. */
  report?(message: string): void;
  /**
   * Called when a framework has caught `thrown` in `request`, and may print it. The result is to be told whether a
   * record has got that error. Every copy of the core calls it.
   */
  expectEcho?(thrown: unknown, request: object): ((isLogged: boolean) => void) | undefined;
  /** Called once the outputs are open, with the last level index shown. The result undoes it. */
  start(lastShown: number): () => void;
}

/** What is special about where the program runs. */
export interface Runtime {
  inspect?: NativeInspect;
  createRunStorage?: () => RunStorage;
  /** The format where neither the option nor `LOG_FORMAT` gives one, in place of text. */
  format?: () => Format;
  /** The threshold where neither the option nor `LOG_LEVEL` gives one. */
  threshold?: number;
  /** The most that `limits.bytes` may be. */
  maxBytes?: number;
  /** Called in the log call's own stack: strings to add under keys of their own. */
  stamp?(event: LogEvent): Fields;
  /** The owner of the history, outside any context. */
  scope?(): object;
  /** The writer sets this to its host's `runOutput`, for the older copies of the core that look here. */
  runOutput?: Host["runOutput"];
}

/** An output as the writer drives it. */
export interface Output<Payload = unknown> {
  format?: Format;
  /** Whether its lines have colour. The engine reads this after the platform has started. */
  hasColor?: boolean;
  /** Whether `render` has to run within the log call, even if nothing in the entry can change. */
  isEager?: boolean;
  /** What `write` would write now, for an entry that has to wait. */
  render(entry: Entry): Payload;
  write(entry: Entry, rendered?: Payload): unknown;
  /** Whether the entry that it got last has surely reached the operating system. */
  hasStored?(entry: Entry): boolean;
  /** Whether a call that came during its `write` is only that line again, and so is no record. */
  claimsCall?(tokens: unknown[]): boolean;
  chooser?: Chooser;
  flush?(): unknown;
  close?(): unknown;
}

/** For an added output that goes by an adapter's own levels, which are on the event's logger. */
export interface Chooser {
  /** What the program has called to add it, for reports. */
  addedBy: string;
  /** Whether it takes a call. */
  takes(logger: Logger): boolean;
  /** Whether it wants a call that the filter hides. Only the calls that are emitted come here. */
  asksFor(logger: Logger): boolean;
  /** Completes the record just before `write` gets it. */
  prepare(record: LogRecord, logger: Logger): void;
}

/** What a platform may ask for. */
export interface Host {
  readonly engine: EngineControls;
  readonly onLoss?: WriterOptions["onLoss"];
  /** The format that an output's `format` means, which defaults to the writer's. */
  readFormat(setting?: LineOutputOptions["format"]): Format;
  /** Reports `message`, unless one with the same `key` has been. */
  warnOnce: (message: string, key?: string) => void;
  /** An error's message, redacted, since it may quote the record. */
  describe(error: unknown): string;
  /** Runs the program's own code for an output, so that what that logs or prints, now or later, can be told apart. */
  runOutput: <Result>(task: () => Result, run?: OutputRun) => Result;
  /** How many outputs deep the calling code is. */
  outputDepth(): number;
  /** Reads the level, the namespace list and the time again, from other variables. False once closed. */
  reconfigure(env: Env): boolean;
  /** Has `options` win over all other settings of the filter, until the next call. */
  overrideFilter(options: FilterOptions): void;
  flush(): Promise<void>;
}

/** The moments that a feature may act at. */
export type Moment = "flush" | "crash" | "exit";

/** Something that plugs into the engine. It has a member for each point at which it acts. */
export interface Feature {
  /** Whether it needs the calls that the filter hides, which otherwise end at their logger. */
  readonly needsHiddenCalls?: boolean;
  /** Whether it may change an entry's level or namespace, and so which outputs want it. */
  readonly reroutes?: boolean;
  /** Whether a call goes on. `entry` is set if the call has been held, and is offered again. */
  admit?(event: LogEvent, isShown: boolean, entry?: RawEntry): boolean;
  /** Gives the entry to write in place of `entry`, or `null` to drop it. It runs before masking. */
  change?(entry: RawEntry): RawEntry | null;
  /** Sees each entry just before the outputs would. A hidden one ends here, unless it is kept. */
  keep?(entry: RawEntry, isShown: boolean): void;
  /** Before the outputs are flushed or closed. */
  flush?(): void;
  /** When the program fails in a way that may end it. */
  crash?(): void;
  /** When the process exits. Its `exit` listeners may still log. */
  exit?(): void;
}

/** What features and platforms may ask of the engine. */
export interface EngineControls {
  /** Whether an entry is on its way to the outputs right now. */
  readonly isBusy: boolean;
  createEntry(event: LogEvent): RawEntry;
  isShown(logger: Logger): boolean;
  /** Writes a call, if the filter and the features let it. A feature that has held one passes its entry. */
  admit(event: LogEvent, entry: RawEntry): void;
  /** Takes an admitted entry the rest of the way. */
  write(entry: RawEntry, isShown: boolean): void;
  /** Gives an entry to the outputs, with no feature in between. */
  print(entry: RawEntry): void;
  /** Fixes what each output will get, for an entry whose values may change before it is printed. */
  render(entry: RawEntry): void;
  /** Whether a line that is made later would be the same, and nobody would miss it meanwhile. */
  canRenderLater(): boolean;
  /** Runs `task` between entries, so that every output gets whole lines in the same order. */
  inTurn(task: () => void): void;
  /** Whether some feature acts at `point`. */
  has(point: keyof Feature): boolean;
  /** Tells the features that `moment` has come. */
  notify(moment: Moment): void;
}
