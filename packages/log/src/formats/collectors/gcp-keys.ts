// The keys that Cloud Logging takes out of a line, and that a program may fill on purpose.
import type { Fields } from "../../logger/types.ts";
import { isPlainObject } from "../../common/kinds.ts";
import { GOOGLE } from "./keys.ts";
import type { OwnKeys } from "./relocate.ts";

const isString = (value: unknown): boolean => typeof value === "string";

const SHAPES: Record<string, (value: unknown) => boolean> = {
  labels: (value) => isPlainObject(value) && Object.values(value).every(isString),
  operation: isPlainObject,
  sourceLocation: isPlainObject,
  insertId: isString,
  trace: isString,
  spanId: isString,
  trace_sampled: (value) => typeof value === "boolean",
};

export const gcpKeys = (): OwnKeys => ({
  shapes: new Map([
    ["httpRequest", isPlainObject],
    ...Object.entries(SHAPES).map(([key, fits]) => [GOOGLE + key, fits] as const),
  ]),
  merge(placement, key, value, { logger }) {
    const { members } = placement;
    if (key === `${GOOGLE}labels`) {
      placement.hasSource = true;
      if (logger.namespace) members[key] = { logger: logger.namespace };
    }
    const ours = members[key];
    if (ours !== undefined && !isPlainObject(ours)) return false;
    members[key] = ours ? { ...(value as Fields), ...ours } : value;
    return true;
  },
});
