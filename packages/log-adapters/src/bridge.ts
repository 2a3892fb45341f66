// What the outputs to other loggers have in common.
import type { Fields, LogRecord, RecordOutput } from "@emitlog/log";
import { CLAIMS_CALL, type OutputHooks, sessionOf, setMember } from "@emitlog/log/internal";

/** A copy of the record's fields. A key that the other logger reserves gets leading underscores. */
export function fieldsBeside({ fields, error }: LogRecord, reserved: string[]): Fields {
  const copy: Fields = {};
  for (const [key, value] of Object.entries(fields)) {
    if (key === "error" && value === error) continue;
    let name = key;
    if (reserved.includes(key)) {
      do name = `_${name}`;
      while (Object.hasOwn(fields, name));
    }
    setMember(copy, name, value);
  }
  return copy;
}

function holdsMessage(token: unknown, message: string): boolean {
  const text = typeof token === "string" ? token : (token as Partial<LogRecord> | null)?.message;
  // `asPino` doubles each percent sign.
  return (
    typeof text === "string" &&
    (text.includes(message) || text.includes(message.replaceAll("%", "%%")))
  );
}

/** Guards `output` against a loop. If its logger leads back to emitlog, the call that comes back is dropped. */
export function withoutEchoes(name: string, output: RecordOutput): RecordOutput {
  let message: string | undefined;
  const bridge: RecordOutput & OutputHooks = {
    ...output,
    write(record) {
      try {
        message = record.message;
        output.write(record);
      } finally {
        message = undefined;
      }
    },
    [CLAIMS_CALL](tokens) {
      const isEcho = message !== undefined && tokens.some((token) => holdsMessage(token, message!));
      if (isEcho)
        sessionOf()?.warnOnce(
          `The logger given to ${name} leads back to emitlog. What comes back is dropped`,
        );
      return isEcho;
    },
  };
  return bridge;
}
