import log from "@emitlog/log";
import "@emitlog/log-aws-lambda/register";

export async function handler() {
  for (let count = 0; count < 8; count++) log.warning("m", { text: "x".repeat(200_000) });
}
