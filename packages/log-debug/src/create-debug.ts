import type { Logger } from "@emitlog/log";
import {
  changeDebugList,
  emitLog,
  getDebugList,
  getEpoch,
  isError,
  isListed,
  now,
  pickColor,
  splitList,
} from "@emitlog/log/internal";
import humanize from "ms";
import { createEventLogger, isRouted, print } from "./lines.ts";
import type { CreateDebug, Debugger, Environment } from "./types.ts";

function setList(namespaces: string): void {
  const entries = splitList(namespaces);
  changeDebugList({
    namespaces,
    names: entries.filter((entry) => entry[0] !== "-"),
    skips: entries.filter((entry) => entry[0] === "-").map((entry) => entry.slice(1)),
  });
}

/** Builds the API for one environment. */
export function setUp(environment: Environment): CreateDebug {
  const builtIn = { ...environment.formatters };

  /** The placeholders that the program has added. The writer has its own `%o`, `%O` and `%j`. */
  function bindAddedFormatters(instance: Debugger): object {
    const added = Object.entries(createDebug.formatters).filter(
      ([letter, formatter]) => formatter !== builtIn[letter],
    );
    return Object.fromEntries(
      added.map(([letter, formatter]) => [letter, formatter?.bind?.(instance)]),
    );
  }

  function createInstance(namespace: string): Debugger {
    // Nothing keeps a list of instances. Each finds out by itself that the settings have changed.
    let epoch = -1;
    let isOn = false;
    let forced: boolean | null = null;
    let lastTime: number | undefined;
    let logger: Logger | undefined;

    function isEnabled(): boolean {
      if (epoch !== getEpoch()) {
        epoch = getEpoch();
        isOn = forced ?? createDebug.enabled(namespace);
      }
      return isOn;
    }

    function updateDiff(): void {
      const time = now();
      instance.diff = time - (lastTime ?? time);
      instance.prev = lastTime;
      instance.curr = time;
      lastTime = time;
    }

    const isPrintedHere = (): boolean =>
      !isRouted() || (instance.log ?? createDebug.log) !== environment.log;
    const printLine = (...args: unknown[]): void => print(createDebug, instance, args);
    const instance = ((...args: unknown[]): void => {
      if (!isEnabled()) return;
      updateDiff();
      if (isPrintedHere()) printLine(...args);
      else
        emitLog(
          (logger ??= createEventLogger(String(namespace ?? ""), () =>
            bindAddedFormatters(instance),
          )),
          undefined,
          ...args,
        );
    }) as Debugger;

    instance.namespace = namespace;
    instance.useColors = createDebug.useColors();
    instance.color = createDebug.selectColor(namespace);
    instance.extend = extend;
    instance.destroy = destroy;
    Object.defineProperty(instance, "enabled", {
      enumerable: true,
      configurable: true,
      get: isEnabled,
      set(value: boolean | null) {
        forced = value === null ? null : !!value;
        epoch = -1;
      },
    });
    createDebug.init?.(instance);
    return instance;
  }

  function extend(this: Debugger, namespace: string, delimiter = ":"): Debugger {
    return Object.assign(createDebug(this.namespace + delimiter + namespace), { log: this.log });
  }

  // A function, not an arrow: some programs call it with `new`.
  const createDebug = function (namespace: string): Debugger {
    return createInstance(namespace);
  } as CreateDebug;

  Object.assign(createDebug, environment, {
    enable(namespaces: string): void {
      const text = typeof namespaces === "string" ? namespaces : "";
      createDebug.save(text);
      setList(text);
    },
    disable(): string {
      const { names, skips } = getDebugList();
      const namespaces = [...names, ...skips.map((pattern) => `-${pattern}`)].join();
      createDebug.enable("");
      return namespaces;
    },
    enabled: (namespace: string) => isListed(String(namespace ?? "")),
    selectColor: (namespace: string) => pickColor(String(namespace ?? ""), createDebug.colors),
    humanize,
    destroy,
    coerce: (value: unknown) => (isError(value) ? value.stack || value.message : value),
    debug: createDebug,
    default: createDebug,
  });
  for (const name of ["names", "skips", "namespaces"] as const) {
    Object.defineProperty(createDebug, name, {
      get: () => getDebugList()[name],
      set(value: unknown) {
        changeDebugList({ [name]: value });
      },
    });
  }

  // Loading must not write the variable back. If none is stored, the list that another copy has set stays.
  const stored = createDebug.load();
  if (stored !== undefined) setList(stored);
  return createDebug;
}

function destroy(): void {}
