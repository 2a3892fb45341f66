export { NodeLogWriter as default } from "../../writer.ts";
