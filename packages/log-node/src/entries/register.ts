import { register } from "../writer/register.ts";
import { NodeLogWriter } from "../writer/writer.ts";

register(NodeLogWriter);
