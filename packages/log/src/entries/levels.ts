export { levels as default } from "../logger/levels.ts";
