// How each peer writes JSON lines to the case's file.
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { file } from "./time-lines.js";

const MODES = {
  "pino sync": { sync: true },
  "pino async": { sync: false, minLength: 4096 },
  "pino sync batched": { sync: true, minLength: 8192 },
};

/** pino's destination for the file, and a function that ends it. */
export async function openPinoFile(mode) {
  const destination = (await import("pino")).default.destination({ dest: file, ...MODES[mode] });
  if (!MODES[mode].sync) await once(destination, "ready");
  return [destination, () => (destination.end(), once(destination, "close"))];
}

/** LogTape's logger for the file, and a function that ends it. */
export async function openLogTapeFile(mode) {
  const { configure, dispose, getLogger, jsonLinesFormatter } = await import("@logtape/logtape");
  const { getFileSink, getStreamFileSink } = await import("@logtape/file");
  const options = { formatter: jsonLinesFormatter };
  const sink = mode.endsWith("batched")
    ? getFileSink(file, { ...options, bufferSize: 65_536 })
    : getStreamFileSink(file, options);
  await configure({
    sinks: { sink },
    loggers: [
      { category: "shop", sinks: ["sink"] },
      { category: ["logtape", "meta"], lowestLevel: "warning" },
    ],
  });
  return [getLogger("shop"), dispose];
}

/** winston's logger for the file, and a function that ends it. */
export async function openWinstonFile({ hasPlaceholders, defaultMeta }) {
  const { createLogger, format, transports } = (await import("winston")).default;
  const stream = createWriteStream(file);
  const formats = [
    format.timestamp(),
    ...(hasPlaceholders ? [format.splat()] : []),
    format.json({ deterministic: false }),
  ];
  const logger = createLogger({
    defaultMeta,
    format: format.combine(...formats),
    transports: [new transports.Stream({ stream })],
  });
  return [logger, () => once(logger.end(), "finish").then(() => once(stream.end(), "close"))];
}
