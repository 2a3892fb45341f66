import { compareServers } from "../compare-servers.js";
import { printFigure, printRatio, printTable, runCase } from "../measure.js";

const PEERS = ["pino-http, redact", "pino-http, redact at the top", "pino-http, no redact"];
const added = await compareServers(
  "A service with everything on",
  ["logService", ...PEERS],
  "debug",
);
for (const peer of PEERS) printRatio(added, "logService", peer);

const { memory, lines } = runCase("service-memory.js", [], ["--expose-gc"]);
printTable(
  "Its memory, if one request in ten fails",
  ["Requests", "Heap, MB", "Resident, MB"],
  memory,
);
printFigure("Lines", lines);
