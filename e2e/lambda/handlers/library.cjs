// Knows only the core, and does what the event asks.
const log = require("@emitlog/log").get("lib");
const { setTimeout: sleep } = require("node:timers/promises");

module.exports = async function work({
  name,
  levels = ["notice"],
  count = 1,
  wait = 1,
  size = 0,
  fails,
}) {
  for (const level of levels) {
    await sleep(wait);
    for (let n = 0; n < count; n++)
      log[level]("%s", name + "é".repeat(size), ...(level === "error" ? [new Error("boom")] : []));
  }
  if (fails) throw new Error("failed");
  return name;
};
