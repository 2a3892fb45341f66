export { levelSymbols as default } from "../../text/prefixes.ts";
