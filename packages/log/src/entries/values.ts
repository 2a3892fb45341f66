export { type Deferred, lazy, verbose } from "../lazy/lazy.ts";
