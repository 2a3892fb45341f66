import { requestLogger } from "emitlog/adapters/fetch";
import { notFound, redirect } from "next/navigation";
import "../../lib/logger.js";

const logRequest = requestLogger();
const WAYS = {
  redirect: () => redirect("/a;404;b"),
  missing: notFound,
  nothing() {},
  throws: () => Promise.reject(new Error("broken")),
};

// It asks to be prerendered, until its handler reads the request.
export const revalidate = 60;

export const GET = (request) =>
  logRequest(request, () => WAYS[request.nextUrl.searchParams.get("way")]());
