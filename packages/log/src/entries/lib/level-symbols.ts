export { levelSymbols as default } from "../../formats/text/prefixes.ts";
