// What the request loggers share. It is no part of the public API.

export { isInNext } from "../../common/time.ts";
export { isGiven } from "../../requests/record.ts";
export {
  bindEvents,
  failNodeRequest,
  type FailingRequest,
  type NodeRequest,
  type NodeResponse,
  noteCaught,
  trackNodeRequest,
  watchNodeRequest,
} from "../../requests/node-request.ts";
export {
  readContextOptions,
  type RequestContextOptions,
  type RequestOptions,
} from "../../requests/options.ts";
export { type Outcome, pathOf, type TrackedRequest } from "../../requests/record.ts";
export {
  createRequestTracker,
  requestContexts,
  type RequestTracker,
} from "../../requests/request.ts";
export { createWatcher } from "../../requests/watch-property.ts";
