import { REDACTED } from "../../records/masking/urls.ts";
import { now } from "../../common/time.ts";
import { decodePercents } from "../../common/escape.ts";
import type { Answer } from "./mapping.ts";
import { jsonEncoding } from "./json.ts";
import { protobufEncoding } from "./protobuf.ts";
import type { OtlpSettings } from "./settings.ts";

/** How one request ended. */
export interface Reply extends Answer {
  /** Unset if no answer came. */
  status?: number;
  /** The milliseconds that the backend has asked to be left alone for. */
  retryAfter?: number;
}

const MAX_REDIRECTS = 5;
/** How much of an answer is read. */
const MAX_ANSWER = 1 << 16;
/** How much of its message is shown. */
const MAX_MESSAGE = 300;

/** `Retry-After` has seconds, or a date. */
function readRetryAfter(text: string | null): number | undefined {
  if (!text) return undefined;
  const delay = /^\d+$/.test(text) ? 1000 * Number(text) : Date.parse(text) - now();
  return delay > 0 ? delay : undefined;
}

async function readStart({ body }: Response): Promise<Uint8Array> {
  const start: number[] = [];
  const reader = body?.getReader();
  while (reader && start.length < MAX_ANSWER) {
    const { value } = await reader.read();
    if (!value) break;
    for (const byte of value.subarray(0, MAX_ANSWER)) start.push(byte);
  }
  await reader?.cancel();
  return Uint8Array.from(start);
}

async function readAnswer(response: Response): Promise<Answer> {
  try {
    const body = await readStart(response);
    const type = response.headers.get("content-type") ?? "";
    if (type.includes("json")) return jsonEncoding.decode(body, response.ok);
    if (type.includes("protobuf")) return protobufEncoding.decode(body, response.ok);
    return { message: new globalThis.TextDecoder().decode(body) };
  } catch {
    // The status says enough.
    return {};
  }
}

/** Posts to a backend. Nothing that it returns shows a header's value or the URL's credentials. */
export class Endpoint {
  /** The URL as a report may show it. A path may hold a token too. */
  readonly name: string;
  private readonly url: URL;
  private readonly contentHeaders: Record<string, string>;
  private readonly ownHeaders: Record<string, string>;
  private readonly secrets: string[];

  constructor({ url, headers, encoding, isGzipped }: OtlpSettings) {
    this.name = url.origin;
    const login = [url.username, url.password].map(decodePercents);
    const bytes = new globalThis.TextEncoder().encode(login.join(":"));
    // `fetch` refuses a URL that has credentials.
    const basic =
      (url.username || url.password) && `Basic ${globalThis.btoa(String.fromCharCode(...bytes))}`;
    this.url = Object.assign(new URL(url), { username: "", password: "" });
    this.ownHeaders = { ...(basic && { authorization: basic }), ...headers };
    this.contentHeaders = {
      "content-type": encoding.contentType,
      ...(isGzipped && { "content-encoding": "gzip" }),
    };
    this.secrets = [...Object.values(this.ownHeaders), ...login, ...url.searchParams.values()]
      .flatMap((secret) => [secret, ...secret.split(" ").slice(1)])
      .filter(Boolean);
  }

  async post(body: Uint8Array<ArrayBuffer>, timeout: number): Promise<Reply> {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), timeout);
    try {
      const response = await this.follow(body, controller.signal);
      const { rejected, message } = await readAnswer(response);
      const retryAfter = readRetryAfter(response.headers.get("retry-after"));
      return { status: response.status, retryAfter, rejected, message: this.hideSecrets(message) };
    } catch (error) {
      const { message, cause } = error as Error & { cause?: { code?: string; message?: string } };
      const reason = controller.signal.aborted
        ? "the time ran out"
        : cause?.code || cause?.message || message;
      return { message: this.hideSecrets(reason) };
    } finally {
      clearTimeout(timer);
    }
  }

  /** `fetch` would take every header but `authorization` along to another origin. */
  private async follow(body: Uint8Array<ArrayBuffer>, signal: AbortSignal): Promise<Response> {
    for (let { url } = this, isOwn = true, count = 0; ; count++) {
      isOwn &&= url.origin === this.url.origin;
      const headers = { ...(isOwn && this.ownHeaders), ...this.contentHeaders };
      const response = await fetch(url.href, {
        method: "POST",
        headers,
        body,
        signal,
        redirect: "manual",
      });
      const location = response.headers.get("location");
      // The other redirects ask for a GET, which has no records.
      if (![307, 308].includes(response.status) || !location || count === MAX_REDIRECTS)
        return response;
      await response.body?.cancel();
      url = new URL(location, url);
    }
  }

  /** A backend may repeat the key that it has refused. */
  private hideSecrets(message: unknown): string | undefined {
    if (typeof message !== "string") return undefined;
    return this.secrets
      .reduce((text, secret) => text.split(secret).join(REDACTED), message)
      .trim()
      .slice(0, MAX_MESSAGE);
  }
}
