export { ensureLogger as default } from "../logger/is-logger.ts";
