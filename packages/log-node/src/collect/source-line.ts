import { toError } from "@emitlog/log/internal";
import { builtin } from "../builtin.ts";

const OWN_SCRIPT = "emitlog:source-line";

/**
 * For a syntax error in an ES module, a copy whose stack starts with the file and the line. Node.js keeps
 * those out of reach, and moves them into the stack of an error that passes through a script of `node:vm`.
 */
export function withSourceLine(error: Error): Error {
  try {
    const { name, message, stack } = error;
    const [headline, ...frames] = stack!.split("\n");
    // Any other has frames of the program's own, or has its place already.
    if (
      !headline!.startsWith("SyntaxError: ") ||
      frames.some((frame) => !frame.includes("node:internal"))
    )
      return error;
    try {
      builtin("vm").runInNewContext("throw error", { error }, OWN_SCRIPT);
    } catch {
      // It is the same error.
    }
    const decorated = error.stack!;
    if (!decorated.startsWith(OWN_SCRIPT))
      return toError({ ...error, name, message, stack: decorated });
    error.stack = stack;
  } catch {
    // The record shows what can be read.
  }
  return error;
}
