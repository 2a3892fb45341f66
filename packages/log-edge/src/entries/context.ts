import { addContext, getContext, requestHeaders, setRequestError } from "@emitlog/log/internal";

export { addContext, getContext, requestHeaders, setRequestError };
export { withContext } from "../context.ts";
