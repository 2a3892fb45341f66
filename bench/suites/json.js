import { compareWithPino } from "../against-pino.js";
import { compareInTurns, printTable } from "../measure.js";

await compareWithPino({
  title: "JSON lines to a file, ns a line",
  file: "json.js",
  scenarios: ["plain", "printf", "flat", "nested", "error", "scoped", "new scope"],
  others: ["writeSync", "LogTape", "winston"],
});

const features = await compareInTurns(
  ["emitlog buffered", "emitlog in context", "emitlog redacting", "emitlog matching"],
  (peer) => ["json.js", peer, "flat"],
);
printTable(
  "What features cost, with five flat fields",
  ["Setting", "ns"],
  Object.entries(features),
);
