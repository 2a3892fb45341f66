// What the adapters and request loggers share. It is no part of the public API.

export { ensureCallable, unscope } from "../../helpers/adapters/logging.ts";
export { createMask, type Mask } from "../../helpers/adapters/masking.ts";
export { nameToToken } from "../../helpers/adapters/names.ts";
export { Losses } from "../../outputs/batch/losses.ts";
export { waitPatiently } from "../../outputs/batch/patience.ts";
export { inheritSerialized, markSerialized } from "../../records/values/serialized.ts";
export { serializeFields, type Serializers } from "../../records/values/serializers.ts";
export {
  bindEvents,
  type Emitting,
  type NodeRequest,
  type NodeResponse,
  trackNodeRequest,
} from "../../requests/node-request.ts";
export { createRequestTracker, type RequestOptions } from "../../requests/request.ts";
export { type RequestContextOptions, requestContexts } from "../../requests/request-context.ts";
