export { NodeLogWriter as default } from "../../writer/writer.ts";
