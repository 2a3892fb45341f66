import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { casePath } from "../measure.js";
import { countLines } from "./time-lines.js";

const [WARM_UP, COUNT] = [10_000, 20_000];

/** The seconds for one request to `server`, `finish` included. It throws unless each left that many lines. */
export async function timeRequests(server, finish, linesEach) {
  const before = linesEach && countLines();
  let [served, start] = [0, 0];
  server.on("request", () => ++served === WARM_UP && (start = performance.now()));
  await promisify(execFile)(
    process.execPath,
    [casePath("http-client.js"), server.address().port, WARM_UP + COUNT],
    { timeout: 120_000 },
  );
  await finish?.();
  const seconds = (performance.now() - start) / 1000;
  server.close();
  if (linesEach && countLines() - before !== linesEach * (WARM_UP + COUNT))
    throw new Error(`${countLines()} lines were written`);
  return seconds / COUNT;
}
