import { redirectDebug, redirectDebuglog } from "../redirect.ts";

redirectDebug();
redirectDebuglog();
