// What the Lambda writer builds on. It is no part of the public API.

export { runInContext } from "../context.ts";
export { DescriptorSink, writeAll } from "../destinations/descriptor.ts";
export { StandardSink } from "../destinations/standard.ts";
export type { NodeLineOutput, NodeWriterOptions } from "../options.ts";
export { NodePlatform, parseFormat } from "../platform.ts";
