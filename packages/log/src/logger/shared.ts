import type { Emitter, Fields, Logger, MasterWriter } from "./types.ts";

/** What `withContext` keeps for the code that runs under it. */
export interface Context {
  fields: Fields;
  parent?: Context;
  /** Shows every level, for a sampled invocation. */
  isSampled?: boolean;
  /** Shows the levels up to this index, whatever the filter says. */
  threshold?: number;
  /** Whether all its fields are primitives, once that has been asked. */
  isFixed?: boolean;
  /** How many contexts are around it. */
  depth?: number;
  /** How often `addContext` has changed it, and how often it had changed the parent when this began. */
  revision?: number;
  parentRevision?: number;
  /** By key, the revision that last set it. */
  addedAt?: Map<string, number>;
  /** The `trace_id` of a request's header, for as long as the fields have that and its `trace_flags`. */
  headerTraceId?: string;
  /** Set on the context that a request logger has made. */
  request?: RequestState;
}

export interface RequestState {
  /** The request's header, if that is valid. */
  traceparent: string | undefined;
  /** Whether the record that is being logged brings out the history of the whole request. */
  wantsHistory: boolean;
  /** Gives the request's record an error. It is unset if the program decides what a failure means. */
  fail: ((thrown: unknown) => void) | undefined;
}

/** The part of `AsyncLocalStorage` that holds the context. */
export interface ContextStorage {
  getStore(): Context | undefined;
  run<Result>(context: Context, task: () => Result): Result;
}

/**
 * State that all copies of the core in a process use, whatever their version or module format.
 * Members may be added, but must keep their meaning. Each is used by one file only.
 */
interface Shared {
  /** The loggers without a namespace, in order of creation. */
  roots: Map<string, Logger>;
  /** The same for the trees of npm `log` that a writer has met. */
  foreignRoots: Logger[];
  /** How many `capture()` calls are active. */
  captures: number;
  /** Changes whenever `debug` instances must work out anew whether they are on. */
  epoch: number;
  /** Identifies the record being written, or is 0. */
  writing: number;
  /** What every logger calls to emit, which is how a stack shows where the log call is. */
  emitLog: (logger: Logger, fields?: Fields, ...messageTokens: unknown[]) => void;
  /** The master writer that has heard of every logger. */
  informedWriter?: MasterWriter | null;
  defaultNamespace?: string | null;
  isVerbose?: boolean;
  /** Whether the writer's own namespace list asks for a `debug` instance. */
  listsForDebug?: (namespace: string) => boolean;
  /** The namespace list of the `debug` API. */
  debugList?: { names: string[]; skips: string[] };
  /** By object of fields, an object with those of its keys that an adapter has serialized. */
  serializedKeys?: WeakMap<Fields, object>;
  removeFilter?: () => void;
  /** The hook for the end of the process. */
  ending?: object;
  context?: ContextStorage;
  /** By error and by context, the inner context that the error came out of, or `null` if it came out of several. */
  departures?: WeakMap<object, WeakMap<object, Context | null>>;
  /** The rejection whose own handlers are running. */
  rejection?: { thrown: unknown; context: Context };
  /** By error, the innermost context that it has left. Older copies of the core know only this. */
  failures?: WeakMap<object, Context>;
  failedPrimitive?: { thrown: unknown; context: Context };
  /** What older copies of the core set in place of those two, while an error unwinds the stack. */
  failedContext?: Context;
}

function openRegistry(): Record<string, unknown> {
  const key = Symbol.for("$uniGlobal202109");
  // npm `log` looks on EvalError. Where that is frozen, our own copies can still meet.
  for (const host of [EvalError, globalThis] as unknown as Record<symbol, Fields | undefined>[]) {
    const registry = host[key] ?? (Object.create(null) as Fields);
    if (Object.isExtensible(registry) && Reflect.defineProperty(host, key, { value: registry })) {
      return registry;
    }
  }
  return {};
}

const registry = openRegistry();

/** The members that npm `log` 6 uses too. */
export const store = (registry["medikoo/log/202110"] ??= {}) as {
  emitter?: Emitter;
  masterWriter?: MasterWriter | null;
};

export const shared = (registry["emitlog/1"] ??= {
  roots: new Map(),
  foreignRoots: [],
  captures: 0,
  epoch: 0,
  writing: 0,
  informedWriter: store.masterWriter,
}) as Shared;
