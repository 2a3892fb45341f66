import { addContext, getContext } from "@emitlog/log/internal";

export { addContext, getContext };
export { withContext } from "../requests/context.ts";
