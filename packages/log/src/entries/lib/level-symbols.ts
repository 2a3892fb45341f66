export { levelSymbols as default } from "../../format/text.ts";
