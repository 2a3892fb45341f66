import { withContext } from "@emitlog/log-node/context";
import { save } from "../../../store.js";
import "../../lib/logger.js";

export const POST = (request) =>
  withContext({ requestId: request.headers.get("x-request-id") }, async () => {
    await save((await request.json()).id, request.headers);
    return new Response("ok", { status: 201 });
  });
