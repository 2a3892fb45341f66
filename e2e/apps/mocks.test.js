// Tests that mock the module which exports their logger, as the testing page describes them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleFolder } from "../../test-support/examples.js";
import { ROOT, runNode } from "../../test-support/subprocess.js";
import { RUNNERS } from "./runners.js";

const PAGE = readFileSync(join(ROOT, "docs/testing.md"), "utf8");
const WITH_FACTORY = /```javascript\n(\/\/ pay.test.js[^]*?)```/.exec(PAGE)[1];
const AUTOMATIC = WITH_FACTORY.replace(/(vi.mock\("[^"]+"), [^]*?\n}\);/, "$1);");

const START = `import log from "emitlog";
  import logNode from "emitlog/node";
  import { asPino } from "emitlog/adapters/pino";
  import { asWinston } from "emitlog/adapters/winston";
  logNode();`;

/** Jest runs here with no compiler, which would also move the mock to the top. */
function toCommonJs(source) {
  const mock = /vi.mock\([^]*?\);\n\n/.exec(source)?.[0] ?? "";
  return (mock + source.replace(mock, ""))
    .replace(/import .* from "vitest";/, "")
    .replace(/import (.*) from (".*");/g, "const $1 = require($2);")
    .replace(/export const /g, "exports.")
    .replaceAll("vi.", "jest.");
}

test.for(
  ["Vitest", "Jest"].flatMap((runner) => [
    [runner, "asPino(log, { customLevels: { audit: 35 } })", "logger.audit()", AUTOMATIC],
    [runner, "asWinston(log, { levels: { crit: 0, error: 1 } })", "logger.crit()", AUTOMATIC],
    [runner, 'log.get("shop")', 'logger.get("a").with({}).warn()', WITH_FACTORY],
  ]),
)("%s can mock a module that exports %s", async ([runner, logger, call, suite], { task }) => {
  const folder = exampleFolder(`mocks-${task.id}`);
  const files = {
    "logger.js": `${START}\nexport const logger = ${logger};`,
    "pay.js": `import { logger } from "./logger.js";
      export const pay = () => (${call}, (logger.level = logger.level ?? "error"), logger.error("payment failed"));`,
    "pay.test.js": suite,
  };
  for (const [name, source] of Object.entries(files))
    writeFileSync(join(folder, name), runner === "Jest" ? toCommonJs(source) : source);
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "vitest.config.mjs"), "export default {};");
  const { stdout, stderr } = await runNode(RUNNERS[runner](folder), {
    cwd: folder,
    env: { NO_COLOR: "1" },
  });
  expect(stdout + stderr).toMatch(/Tests:? +1 passed/);
  expect(stdout + stderr).not.toContain("payment failed");
});
