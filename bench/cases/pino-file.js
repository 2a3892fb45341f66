import { once } from "node:events";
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
