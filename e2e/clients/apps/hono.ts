import { serve } from "@hono/node-server";
import { app } from "./hono-app.js";
import { announce } from "./start.js";

serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" }, announce);
