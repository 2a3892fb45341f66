// What the request loggers share. It is no part of the public API.

export {
  bindEvents,
  type Emitting,
  type NodeRequest,
  type NodeResponse,
  trackNodeRequest,
} from "../../requests/node-request.ts";
export {
  createRequestTracker,
  pathOf,
  readResponseHeader,
  type RequestContextOptions,
  requestContexts,
  type RequestOptions,
  type RequestTracker,
  type TrackedRequest,
} from "../../requests/request.ts";
export { addTrace, isGiven } from "../../requests/inferred.ts";
