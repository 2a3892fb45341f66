import { register } from "../register.ts";
import { NodeLogWriter } from "../writer.ts";

register(NodeLogWriter);
