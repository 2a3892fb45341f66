// What the Lambda writer and the command build on. It is no part of the public API.

export { type ColorLevel, DEFAULT_COLUMNS, readColorSettings } from "../common/color-level.ts";
export { parseDuration } from "../destinations/rotation.ts";
export { type NodeLineOutput, type NodeWriterOptions } from "../common/options.ts";
export { NODE_OPTIONS } from "../common/option-table.ts";
export { builtin, isTerminal, statDescriptor } from "../common/runtime.ts";
export { DescriptorDestination, writeText } from "../destinations/descriptor.ts";
export { makeBlocking } from "../destinations/process-streams.ts";
export { StandardDestination } from "../destinations/standard.ts";
export { contexts } from "../requests/context.ts";
export { NodePlatform } from "../writer/platform.ts";
export { register } from "../workers/link.ts";
