import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { casePath } from "../measure.js";
import { countLines } from "./time-lines.js";
import { startClock, TURNS } from "./turns.js";

const [WARM_UP, COUNT] = [20_000, 40_000];

/** The seconds for one request to `server`, `finish` included. It throws unless each left that many lines. */
export async function timeRequests(server, finish, linesEach, { countWritten, readTime } = {}) {
  const before = countWritten ? 0 : countLines();
  // The connections are idle while the other servers have their turns.
  server.keepAliveTimeout = 0;
  let [served, clock] = [0, undefined];
  server.on("request", () => {
    if (++served === WARM_UP) clock = startClock(readTime);
    else if (served % (COUNT / TURNS) === 0) clock?.endTurn();
  });
  await promisify(execFile)(
    process.execPath,
    [casePath("http-client.js"), server.address().port, WARM_UP + COUNT],
    { timeout: 300_000 },
  );
  await finish?.();
  const seconds = clock.endTurn() / 1e9;
  server.close();
  const lines = (await (countWritten ?? countLines)()) - before;
  if (lines !== linesEach * (WARM_UP + COUNT)) throw new Error(`${lines} lines were written`);
  return seconds / COUNT;
}
