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
    const [headline, firstFrame = "node:"] = stack!.split("\n");
    // Only the module loader's errors lack their place. Who called the loader differs with the version.
    if (!headline!.startsWith("SyntaxError: ") || !firstFrame.includes("node:")) return error;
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
