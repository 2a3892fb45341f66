import { join } from "node:path";
import { expect, test } from "vitest";
import { runNode, tempFolder } from "../../test-support/subprocess.js";
import { APPS } from "./helpers.js";

const cli = join(APPS, "node_modules/osls/bin/serverless.js");
const cwd = join(APPS, "service");

const MODES = [
  [[], "a notice"],
  [["--verbose"], "a verbose line"],
  [["--debug=plugin"], "further down"],
];

test.each([{}, { FORCE_COLOR: "2" }].flatMap((env) => MODES.map((mode) => [env, ...mode])))(
  "the Serverless Framework prints the same bytes with %j %j",
  async (colors, flags, expected) => {
    const env = {
      ...colors,
      HOME: tempFolder(),
      SLS_TELEMETRY_DISABLED: "1",
      AWS_EC2_METADATA_DISABLED: "true",
    };
    const theirs = await runNode([cli, "greet", ...flags], { cwd, env });
    const ours = await runNode(["-r", "../use-emitlog.cjs", cli, "greet", ...flags], { cwd, env });
    expect(theirs).toMatchObject({ code: 0, stderr: expect.stringContaining(expected) });
    expect(theirs.stderr.includes("\x1b[")).toBe("FORCE_COLOR" in colors);
    expect(ours).toEqual(theirs);
  },
);
