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
  type RequestContextOptions,
  requestContexts,
  type RequestOptions,
} from "../../requests/request.ts";
