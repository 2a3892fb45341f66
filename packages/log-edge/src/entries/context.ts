export { getContext, withContext } from "../context.ts";
