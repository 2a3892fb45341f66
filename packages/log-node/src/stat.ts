import type { BigIntStats } from "node:fs";
import { builtin } from "./builtin.ts";

/**
 * `bigint` is not for the size of the numbers. Node.js keeps the last plain result in a shared
 * array, and if that was a pipe's, the next `require` fails to follow symbolic links.
 */
export const statDescriptor = (descriptor: number): BigIntStats =>
  builtin("fs").fstatSync(descriptor, { bigint: true });
