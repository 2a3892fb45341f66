// Some errors quote what the failed code was given, under no key that a rule could name.
import type { Unchecked } from "../../common/options.ts";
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

/** Drizzle keeps the parameters of the query that failed, and ends its message with them. */
function maskQueryParameters(
  { query, params, stack }: Fields,
  message: string,
): Fields | undefined {
  const label = "\nparams: ";
  if (typeof query !== "string" || !Array.isArray(params)) return undefined;
  // The program may have changed the message. The query's placeholders then show that it is SQL.
  if (!message.includes(label) && !/\$\d|\?/.test(query)) return undefined;
  // A parameter may look like a frame, where the search within text would stop.
  const mask = (text: string): string => text.split(label + String(params)).join(label + REDACTED);
  return { params: REDACTED, message: mask(message), stack: stack && mask(String(stack)) };
}

/** As in `Key (email)=(ada@shop.example) already exists`, or in `Failing row contains (7, null)`. */
const KEY_VALUES = /^([^(]*(?:\(.*?\)=)?\().*\)/s;

/** PostgreSQL quotes a value that it cannot read, in codes of class 22, and a row that breaks a constraint, in class 23. */
function maskRefusedValues({ code, detail, where }: Fields, message: string): Fields | undefined {
  if (/^22...$/.test(String(code)))
    return {
      message: message.replace(/".*"/s, `"${REDACTED}"`),
      detail: detail && REDACTED,
      where: where && REDACTED,
    };
  if (/^23...$/.test(String(code)))
    return {
      message,
      detail: detail && String(detail).replace(KEY_VALUES, `$1${REDACTED})`),
      where: where && String(where).replace(/^(COPY [^\n]*?: )".*"/ms, `$1"${REDACTED}"`),
    };
  // Any other message has a value only at its end, as in `syntax error in tsquery: "a b"`.
  const masked = message.replace(/: ".*"(?=`?$)/s, `: "${REDACTED}"`);
  return masked === message ? undefined : { message: masked };
}

/** Prisma repeats PostgreSQL's error in its message, and several times in `meta`. */
function maskPrismaValues({ meta }: Fields, message: string): Fields | undefined {
  const cause = (meta as Unchecked).driverAdapterError?.cause;
  if (!cause) return undefined;
  const { originalCode, kind, table, constraint } = cause;
  const masked = maskRefusedValues({ code: originalCode }, message);
  const driverAdapterError = { cause: { originalCode, kind, table, constraint } };
  return masked && { message: masked.message, meta: { ...(meta as Fields), driverAdapterError } };
}

/** What masks the input in which a password may be, if `error` has the shape of one that keeps any. */
function findMask(error: object): typeof maskRedisLogin | undefined {
  if ("query" in error && "params" in error) return maskQueryParameters;
  if ("routine" in error && "severity" in error) return maskRefusedValues;
  if ("clientVersion" in error && "meta" in error) return maskPrismaValues;
  if ("command" in error) return maskRedisLogin;
}

export const mayQuoteInput = (error: object): boolean => "body" in error || !!findMask(error);

/** The properties that replace an error's own, if it is one of those. */
export function hideQuotedInput(error: object, message: unknown, rules: Rules): Fields | undefined {
  const fields = error as Fields;
  try {
    if (typeof message !== "string") return undefined;
    if (fields.body !== undefined) return omitRefusedBody(fields, message);
    if (!pathsBelow(rules, rootPaths(rules), "password")) return findMask(error)?.(fields, message);
  } catch {
    // The walk shows what throws as unreadable.
  }
}
