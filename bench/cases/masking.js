// The time of a line whose text or list the rules have to search, at a multiple of its usual size.
import log from "@emitlog/log";
import logNode from "@emitlog/log-node";
import { cardNumbers, commonSecrets, emails } from "@emitlog/log/redact";
import { inspect } from "node:util";
import { file, timeLines } from "./time-lines.js";

const [scenario, rules, times] = process.argv.slice(2);

const ID = "c6af9ac6-7b61-11e6-9a41-93e812345678";
const user = { id: ID, name: "Ada", email: "ada@shop.example", password: "hunter2" };
const usual = {
  prose: "order 4711 was accepted, and will leave the store in Leeds tomorrow morning. ",
  query: `/orders?page=2&sort=date&id=${ID}&token=abc.def&lang=en `,
  JSON: JSON.stringify({ user, at: "2026-01-02T03:04:05.678Z", total: 19.99 }),
  inspected: inspect({ user, at: new Date(0), total: 19.99 }),
  headers: "Host: shop.example:8443\r\nAccept: */*\r\nAuthorization: Bearer abc.def\r\n",
  stack: `Error: no${"\n    at Object.pay (file:///app/src/orders/pay.js:120:17)".repeat(10)}\n`,
  list: [ID, ID, "send-welcome", "reset", "Ada", "Bob"],
}[scenario];
const repeated = Array(Number(times)).fill(usual);
const value = scenario === "list" ? repeated.flat() : repeated.join("");

const redact = rules === "commonSecrets" ? commonSecrets : [...commonSecrets, cardNumbers, emails];
const writer = logNode({ format: "json", buffer: true, destination: file, redact });
// Half of the texts are a field, and half an argument of the message.
const write = (index) =>
  index % 2 || scenario === "list"
    ? log.notice("got", { data: value })
    : log.notice("got %s", value);
console.log(await timeLines(write, () => writer.close(), 40_000 / times));
