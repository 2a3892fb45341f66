// What the Lambda writer builds on. It is no part of the public API.

export { contexts } from "../context.ts";
export { DescriptorSink, writeText } from "../destinations/descriptor.ts";
export { makeBlocking } from "../destinations/blocking.ts";
export { StandardSink } from "../destinations/standard.ts";
export type { Env, NodeLineOutput, NodeWriterOptions } from "../options.ts";
export { NodePlatform } from "../platform.ts";
