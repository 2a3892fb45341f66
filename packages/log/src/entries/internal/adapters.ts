// What the adapters and request loggers share. It is no part of the public API.

export {
  createMask,
  ensureCallable,
  type Mask,
  nameToToken,
  unscope,
} from "../../helpers/adapters.ts";
export { Losses, waitPatiently } from "../../outputs/losses.ts";
export {
  inheritSerialized,
  markSerialized,
  serializeFields,
  type Serializers,
} from "../../records/values/serializers.ts";
export { type RequestContextOptions, requestContexts } from "../../requests/contexts.ts";
export {
  bindEvents,
  type Emitting,
  type NodeRequest,
  type NodeResponse,
  trackNodeRequest,
} from "../../requests/node-request.ts";
export { createRequestTracker, type RequestOptions } from "../../requests/request.ts";
