import { describe, expect, test } from "vitest";
import { run } from "../../test-support/subprocess.js";
import { invoke } from "./runtime.js";

const ACTIONS =
  "async rejects rejectsWithNothing thenable returns throws nothing succeeds fails done callsBack callsBackAnError callsBackFirst resolvesFirst waitsForTheLoop".split(
    " ",
  );

const call = (client, SHAPE, events, env, mayExit) =>
  invoke({
    client,
    mayExit,
    handler: "shapes.handler",
    env: { SHAPE, AWS_LAMBDA_LOG_FORMAT: "JSON", ...env },
    events,
  });
const withoutStack = (text) => text.replace(/"(trace|stack\w*)":\[.*\]/, "");
const answers = ({ results }) =>
  results.map((result) => Object.entries(result)[0].map(withoutStack));
const messages = ({ lines }) => lines.map((line) => JSON.parse(line).message);

describe.each([3, 4])("under runtime client %i", (client) => {
  test.each(["any", "threeArguments", "streamingInside", "streamingOutside", "middy"])(
    "a handler of the shape %s answers the same, bare and wrapped",
    async (shape) => {
      const events = shape === "any" ? ACTIONS.map((does) => ({ does })) : [{}];
      const [bare, wrapped] = await Promise.all(
        [{}, { WRAP: "1" }].map((env) =>
          call(client, shape, events, env).catch((error) => ({
            results: [{ start: error.message }],
          })),
        ),
      );
      expect(answers(wrapped)).toEqual(answers(bare));
      if (client === 4 && shape === "threeArguments")
        return expect(bare.results[0].start).toContain("CallbackHandlerDeprecated");
      expect(bare.results).toHaveLength(events.length);
      expect(bare.results[0].response).toMatch(/resolved|called back|shop|added/);
      expect(
        messages(wrapped).filter((message) => message === "flushed").length,
      ).toBeGreaterThanOrEqual(events.length);
    },
  );

  test("shortly before a timeout come a warning, the history and a flush", async () => {
    const output = await call(
      client,
      "any",
      [
        { does: "async", timeout: 1500 },
        { does: "hangs", timeout: 2000 },
      ],
      { WRAP: "1" },
    );
    expect(messages(output).slice(0, 4)).toEqual([
      "flushed",
      "Invocation is about to time out",
      "kept",
      "flushed",
    ]);
    expect(JSON.parse(output.lines[1]).requestId).toBe("id-1");
  });

  test.each([{}, { WRAP: "1" }])(
    "an unhandled rejection writes the history, with %j",
    async (env) => {
      const { lines } = await call(client, "any", [{ does: "isRejectedAside" }], env, true);
      expect(lines.filter((line) => line.includes('"message":"kept"'))).toHaveLength(1);
    },
  );
});

test.each([
  ["on-demand", true],
  ["provisioned-concurrency", false],
  ["snap-start", false],
  ["lambda-managed-instances", false],
])(
  "coldStart after a start of the type %s is %s",
  async (AWS_LAMBDA_INITIALIZATION_TYPE, expected) => {
    const { stdout } = await run(
      `require("@emitlog/log-aws-lambda")({ format: "json" }); require("@emitlog/log-aws-lambda/handler").withLogging(() => require("@emitlog/log").error("m"))();`,
      { env: { AWS_LAMBDA_INITIALIZATION_TYPE } },
    );
    expect(JSON.parse(stdout).coldStart).toBe(expected);
  },
);
