// Some errors quote what the failed code was given, under no key that a rule could name.
import type { Fields } from "../../logger/types.ts";
import { REDACTED } from "../masking/urls.ts";
import { isPlainObject } from "../../common/kinds.ts";
import { pathsBelow, rootPaths, type Rules } from "../masking/rules.ts";

/** Express's and Koa's body parsers keep the body that they refused, and `JSON.parse` quotes a part of it. */
function omitRefusedBody({ name, type, status }: Fields, message: string): Fields | undefined {
  const isRefusal =
    name === "SyntaxError" || (typeof type === "string" && type.startsWith("entity."));
  if (!isRefusal || typeof status !== "number") return undefined;
  const isQuoting = message.endsWith("is not valid JSON");
  return {
    body: undefined,
    message: isQuoting ? message.replace(/, (\.\.\.)?".*/s, " in JSON") : message,
  };
}

/** ioredis keeps the command that failed, and the arguments of a login are a password. */
function maskRedisLogin({ command }: Fields, message: string): Fields | undefined {
  if (!isPlainObject(command) || !/^(auth|hello)$/i.test(String(command.name))) return undefined;
  return {
    command: { ...command, args: REDACTED },
    // A server that does not know the command repeats it.
    message: message.replace(/(with args beginning with:).*/s, `$1 ${REDACTED}`),
  };
}

export const mayQuoteInput = (error: object): boolean => "body" in error || "command" in error;

/** The properties that replace an error's own, if it is one of those. */
export function hideQuotedInput(error: object, message: unknown, rules: Rules): Fields | undefined {
  const fields = error as Fields;
  try {
    if (typeof message !== "string") return undefined;
    if (fields.body !== undefined) return omitRefusedBody(fields, message);
    if (fields.command !== undefined && !pathsBelow(rules, rootPaths(rules), "password"))
      return maskRedisLogin(fields, message);
  } catch {
    // The walk shows what throws as unreadable.
  }
}
