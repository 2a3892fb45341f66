import { emitLog, isHeard } from "./emitter.ts";
import { mergeFields } from "./fields.ts";
import { levelProperties } from "./level-properties.ts";
import type { Fields, Logger, ScopedLogger } from "./types.ts";

interface Scoped extends ScopedLogger {
  _logger: Logger;
  _fields: Fields;
}

const properties: PropertyDescriptorMap = {
  ...levelProperties(
    (level) =>
      function (this: Scoped): ScopedLogger {
        const logger = this._logger[level];
        return logger === this._logger ? this : createScoped(logger, this._fields);
      },
  ),
  get: {
    value(this: Scoped, namespace: string): ScopedLogger {
      return createScoped(this._logger.get(namespace), this._fields);
    },
  },
  with: {
    value(this: Scoped, fields: object): ScopedLogger {
      return createScoped(this._logger, mergeFields(this._fields, fields));
    },
  },
};
for (const name of ["level", "levelIndex", "namespace", "isEnabled"] as const) {
  properties[name] = {
    get(this: Scoped): unknown {
      return this._logger[name];
    },
  };
}
const prototype = Object.create(Function.prototype, properties) as object;

/** A logger that emits as `logger` does, with `fields` bound. Nothing else refers to it. */
export function createScoped(logger: Logger, fields: Fields): ScopedLogger {
  const scoped = Object.setPrototypeOf((...tokens: unknown[]): void => {
    if (isHeard(logger)) emitLog(logger, fields, ...tokens);
  }, prototype) as Scoped;
  scoped._logger = logger;
  scoped._fields = fields;
  return scoped;
}
