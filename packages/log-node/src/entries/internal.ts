// What the Lambda writer builds on. It is no part of the public API.

export { NODE_OPTIONS, type NodeLineOutput, type NodeWriterOptions } from "../common/options.ts";
export { builtin } from "../common/runtime.ts";
export { DescriptorSink, writeText } from "../destinations/descriptor.ts";
export { makeBlocking } from "../destinations/process-streams.ts";
export { StandardSink } from "../destinations/standard.ts";
export { contexts } from "../requests/context.ts";
export { NodePlatform } from "../writer/platform.ts";
export { register } from "../writer/worker-settings.ts";
