import { describe, expect, test } from "vitest";
import { invoke } from "./runtime.js";

describe.each([3, 4])("under runtime client %i", (client) => {
  describe.each([{ AWS_LAMBDA_LOG_FORMAT: "JSON" }, {}])("with %j", (env) => {
    const run = (event) =>
      invoke({ client, handler: "collecting.handler", env, events: [event], mayExit: true });

    test("console calls, warnings and the throttle's count are written once, with the request id", async () => {
      const { lines, stderr } = await run({});
      expect(lines).toEqual([
        expect.stringMatching(/console.*said.*redacted/),
        expect.stringMatching(/process.*careful/),
        expect.stringMatching(/console.*Left out 1 record like/),
      ]);
      expect([lines.filter((line) => !line.includes("id-0")), stderr]).toEqual([[], ""]);
    });

    test("the runtime's own line for a failed invocation is redacted", async () => {
      const { lines, stderr } = await run({ fails: true });
      expect(lines.filter((line) => line.includes("broken"))).toHaveLength(2);
      expect(lines.join() + stderr).not.toContain("hunter2");
    });

    test("a crash is written once, redacted, and fails the invocation", async () => {
      const { lines, stderr, results } = await run({ crashes: true });
      expect(lines.filter((line) => line.includes("broken"))).toHaveLength(1);
      expect(lines.join() + stderr).not.toContain("hunter2");
      // Client 4 ends with no answer, and Lambda reports the exit.
      expect(results).toEqual(client === 3 ? [{ error: expect.stringContaining("broken") }] : []);
    });
  });
});
