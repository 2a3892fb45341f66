// How often `--summary` misses a planted cause, and how often it names a value that is none.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { INCIDENTS, judge, writeIncident } from "../../test-support/incidents.js";

const COMMAND = fileURLToPath(new URL("../../packages/log-cli/bin/emitlog.js", import.meta.url));
const LOGS = Number(process.env.BENCH_LOGS ?? 200);
const FIRST_SEED = Number(process.env.BENCH_SEED ?? 1000);

const rows = [];
for (const [name, incident] of Object.entries(INCIDENTS)) {
  for (const requests of [300, 3000]) {
    const row = { name, requests, misses: 0, "false alarms": 0 };
    for (let seed = FIRST_SEED; seed < FIRST_SEED + LOGS; seed++) {
      const input = writeIncident(incident, requests, seed);
      const { stdout } = spawnSync(process.execPath, [COMMAND, "--summary", "--format=json"], {
        input,
      });
      const { isMissed, isFalseAlarm } = judge(incident, JSON.parse(stdout).suspects);
      row.misses += isMissed;
      row["false alarms"] += isFalseAlarm;
    }
    rows.push(row);
  }
}
console.log(`\nWhat the summary names, in ${LOGS} seeded logs for each row`);
console.table(rows);
