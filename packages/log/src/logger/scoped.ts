import { emitLog, isHeard } from "./emitter.ts";
import { mergeFields } from "./fields.ts";
import { levelProperties } from "./level-properties.ts";
import type { Level } from "./levels.ts";
import type { Fields, Logger, ScopedLogger } from "./types.ts";

interface Scoped extends ScopedLogger {
  _logger: Logger;
  _fields: Fields;
}

/** Makes a logger that emits as `logger` does, with `fields` bound. Nothing else refers to it. */
type CreateScoped = (logger: Logger, fields: Fields) => ScopedLogger;

/** `atLevel` finds a singleton's sibling. */
export function defineScoped(
  atLevel: (logger: Logger | undefined, level: Level) => Logger,
): CreateScoped {
  const methods: Partial<ScopedLogger> & ThisType<Scoped> = {
    get(namespace: string): ScopedLogger {
      return createScoped(this._logger.get(namespace), this._fields);
    },
    with(fields: object): ScopedLogger {
      return createScoped(this._logger, mergeFields(this._fields, fields));
    },
  };
  const properties = levelProperties<Scoped>((scoped, level) => {
    const logger = atLevel(scoped?._logger, level);
    if (!scoped?._logger) return logger;
    return logger === scoped._logger ? scoped : createScoped(logger, scoped._fields);
  });
  for (const name of ["level", "levelIndex", "namespace", "isEnabled"] as const) {
    properties[name] = {
      get(this: Scoped): unknown {
        return this._logger[name];
      },
    };
  }
  const prototype = Object.assign(Object.create(Function.prototype, properties) as object, methods);

  function createScoped(logger: Logger, fields: Fields): ScopedLogger {
    const scoped = Object.setPrototypeOf((...tokens: unknown[]): void => {
      if (isHeard(logger)) emitLog(logger, fields, ...tokens);
    }, prototype) as Scoped;
    scoped._logger = logger;
    scoped._fields = fields;
    return scoped;
  }
  return createScoped;
}
