import { getContext } from "@emitlog/log/internal";

export { getContext };
export { withContext } from "../context.ts";
