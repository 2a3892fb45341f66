export { type Deferred, lazy, verbose } from "../helpers/lazy.ts";
