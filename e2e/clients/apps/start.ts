import logNode from "@emitlog/log-node";
import { commonSecrets } from "@emitlog/log/redact";

logNode({ format: "json", redact: commonSecrets });

export const level = (status: number): "error" | undefined => (status >= 500 ? "error" : undefined);

export const announce = (address: unknown): void =>
  console.log(`http://127.0.0.1:${(address as { port: number }).port}`);
