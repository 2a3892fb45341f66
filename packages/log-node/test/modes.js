import { lines, run, withLog } from "../../../test-support/subprocess.js";

const SYMBOLS = { "×": "error", "‼": "warning", i: "notice", "*": "debug" };

/** Each record's first line as "level namespace message key=value", whatever its format. */
function summarize(line) {
  if (!line.startsWith('{"time"')) return line.replace(/^[×‼i*](?= )/, (symbol) => SYMBOLS[symbol]);
  const { level, ns, msg, err, ...fields } = JSON.parse(line);
  delete fields.time;
  const headline = err && `${err.name}: ${err.message}`;
  const pairs = Object.entries(fields).map(([key, value]) => `${key}=${JSON.stringify(value)}`);
  return [level, ns, msg !== err?.message && msg, headline, ...pairs].filter(Boolean).join(" ");
}

/** The records in `text`. A text line's `{ key: 1 }` counts as `key=1`. */
export const recordsOf = (text) =>
  lines(text)
    .filter((line) => !line.startsWith(" "))
    .map((line) =>
      summarize(line).replace(
        /\{ (\w+): (\S+) \}/,
        (_, key, value) => `${key}=${value.replaceAll("'", '"')}`,
      ),
    );

/** Text and JSON, unbuffered and buffered. `runWith` starts a writer in a new process, as `writer`. */
export const MODES = ["text", "json"].flatMap((format) =>
  [false, true].map((buffer) => {
    const programOf = (options, source) =>
      withLog(`const { withContext } = require("@emitlog/log-node/context");
        const writer = logNode({ format: "${format}", buffer: ${buffer}, ...${options} });
        ${source}`);
    async function runWith(options, source, settings) {
      const result = await run(programOf(options, source), settings);
      return { ...result, records: recordsOf(result.stderr) };
    }
    return { name: `${format}${buffer ? ", buffered" : ""}`, format, runWith };
  }),
);
