import { save } from "../../../../../../store.js";

export async function POST({ request }) {
  await save((await request.json()).id, request.headers);
  return new Response("ok", { status: 201 });
}
