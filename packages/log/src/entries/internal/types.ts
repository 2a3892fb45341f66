// What the other packages' declarations name. In the build, the internal entries have types for these names alone.
export type { Env } from "../../common/environment.ts";
export type { Choice, LineOutputOptions, WriterOptions } from "../../common/options.ts";
export type { FormatName } from "../../formats/format.ts";
export type { Serializers } from "../../records/values/serializers.ts";
export { addContext, type Contexts, setRequestError } from "../../requests/contexts.ts";
export { getContext } from "../../records/context.ts";
export { requestHeaders } from "../../requests/headers.ts";
export type { NodeRequest, NodeResponse } from "../../requests/node-request.ts";
export type { RequestContextOptions, RequestOptions } from "../../requests/options.ts";
export type { LiteWriter } from "../../writer/lite-writer.ts";
export { LogWriter } from "../../writer/log-writer.ts";
