export { type Deferred, lazy, verbose } from "../values/lazy.ts";
