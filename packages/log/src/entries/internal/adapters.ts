// What the adapters share. It is no part of the public API.

export { LEVEL_INDEXES } from "../../helpers/other-levels.ts";
export { createMask, hidesItems, nameToToken, unscope } from "../../helpers/adapters.ts";
export { listPinoLevels } from "../../helpers/other-levels.ts";
export { flushPinoStream, innerStreams, isPinoStream } from "../../outputs/pino-streams.ts";
export {
  inheritSerialized,
  markSerialized,
  serializeFields,
  type Serializers,
} from "../../records/values/serializers.ts";
