export { levelSymbols as default } from "../../formats/text.ts";
