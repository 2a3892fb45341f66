export { emitter as default } from "../../logger/emitter.ts";
