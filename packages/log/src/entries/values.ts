export { type Deferred, lazy, verbose } from "../extras/values.ts";
