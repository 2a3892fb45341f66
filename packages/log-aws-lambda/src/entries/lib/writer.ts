export { LambdaLogWriter as default } from "../../writer.ts";
