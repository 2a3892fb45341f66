// What the Lambda writer builds on. It is no part of the public API.

export { contexts } from "../context.ts";
export { makeBlocking } from "../destinations/blocking.ts";
export { DescriptorSink, writeText } from "../destinations/descriptor.ts";
export { StandardSink } from "../destinations/standard.ts";
export type { NodeLineOutput, NodeWriterOptions } from "../options.ts";
export { NodePlatform } from "../platform.ts";
export { register } from "../register.ts";
