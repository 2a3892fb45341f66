import { addContext, getContext, requestHeaders } from "@emitlog/log/internal";

export { addContext, getContext, requestHeaders };
export { withContext } from "../requests/context.ts";
