export { isLogger as default } from "../logger/is-logger.ts";
