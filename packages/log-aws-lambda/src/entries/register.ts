import { LambdaLogWriter } from "../writer.ts";

new LambdaLogWriter();
