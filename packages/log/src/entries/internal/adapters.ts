// What the adapters and request loggers share. It is no part of the public API.

export { ensureCallable, unscope } from "../../adapters/logging.ts";
export { createMask, type Mask } from "../../adapters/masking.ts";
export { nameToToken } from "../../adapters/names.ts";
export {
  bindEvents,
  type Emitting,
  type NodeRequest,
  type NodeResponse,
  trackNodeRequest,
} from "../../adapters/node-request.ts";
export { type RequestContextOptions, requestContexts } from "../../adapters/request-context.ts";
export { createRequestTracker, type RequestOptions } from "../../adapters/request.ts";
export { Losses } from "../../batch/losses.ts";
export { waitPatiently } from "../../batch/patience.ts";
export { inheritSerialized, markSerialized } from "../../values/serialized.ts";
export { serializeFields, type Serializers } from "../../values/serializers.ts";
