import { hasConsoleStyles } from "../../common/colors.ts";
import { decodePercents } from "../../common/escape.ts";
import { now } from "../../common/time.ts";
import { REDACTED } from "../../records/masking/urls.ts";
import { jsonEncoding } from "./json.ts";
import type { Answer } from "./mapping.ts";
import { protobufEncoding } from "./protobuf.ts";
import { type OtlpSettings, toHttpUrl } from "./settings.ts";
import type { Bytes, Certificates, Post, RawReply } from "./transport.ts";

/** How one request ended. */
export interface Reply extends Answer {
  /** Unset if no answer came. */
  status?: number;
  /** The milliseconds that the backend has asked to be left alone for. */
  retryAfter?: number;
}

const MAX_REDIRECTS = 5;
/** How much of an answer's message is shown. */
const MAX_MESSAGE = 300;

/** `Retry-After` has seconds, or a date. */
function readRetryAfter(text: string | undefined): number | undefined {
  if (!text) return undefined;
  const delay = /^\d+$/.test(text) ? 1000 * Number(text) : Date.parse(text) - now();
  return delay > 0 ? delay : undefined;
}

function readAnswer({ status, headers, body }: RawReply): Answer {
  const type = headers["content-type"] ?? "";
  const isSuccess = status >= 200 && status < 300;
  try {
    if (type.includes("json")) return jsonEncoding.decode(body, isSuccess);
    if (type.includes("protobuf")) return protobufEncoding.decode(body, isSuccess);
    return { message: new globalThis.TextDecoder().decode(body) };
  } catch {
    // The status says enough.
    return {};
  }
}

/** A request with the redirects that it has followed. */
export interface Attempt extends Post {
  redirects: number;
}

/** Addresses requests to a backend, and reads its replies. Nothing that it returns shows a header's value or the URL's credentials. */
export class Endpoint {
  /** The URL as a report may show it. A path may hold a token too. */
  readonly name: string;
  private readonly url: URL;
  private readonly contentHeaders: Record<string, string>;
  private readonly ownHeaders: Record<string, string>;
  private readonly certificates: Certificates | undefined;
  private readonly secrets: string[];

  constructor({ url, headers, encoding, isGzipped, certificates }: OtlpSettings) {
    this.name = url.origin;
    this.certificates = certificates;
    const login = [url.username, url.password].map(decodePercents);
    const bytes = new globalThis.TextEncoder().encode(login.join(":"));
    // `fetch` refuses a URL that has credentials.
    const basic =
      (url.username || url.password) && `Basic ${globalThis.btoa(String.fromCharCode(...bytes))}`;
    this.url = Object.assign(new URL(url), { username: "", password: "" });
    this.ownHeaders = { ...(basic && { authorization: basic }), ...headers };
    this.contentHeaders = {
      // In a page, this header would need the backend's consent.
      ...(!hasConsoleStyles() && { "user-agent": headers["user-agent"] ?? "emitlog" }),
      "content-type": encoding.contentType,
      ...(isGzipped && { "content-encoding": "gzip" }),
    };
    this.secrets = [...Object.values(this.ownHeaders), ...login, ...url.searchParams.values()]
      .flatMap((secret) => [secret, ...secret.split(" ").slice(1)])
      .filter(Boolean);
  }

  address(body: Bytes): Attempt {
    const { url, ownHeaders, contentHeaders, certificates } = this;
    return {
      url: url.href,
      headers: { ...ownHeaders, ...contentHeaders },
      body,
      certificates,
      redirects: 0,
    };
  }

  /** The request that `reply` asks for in place of `attempt`, if any. Our own headers never go to another origin. */
  redirect(attempt: Attempt, { status, headers: { location } }: RawReply): Attempt | undefined {
    // The other redirects ask for a GET, which has no records.
    if (![307, 308].includes(status) || !location || attempt.redirects === MAX_REDIRECTS)
      return undefined;
    const url = toHttpUrl(location, attempt.url);
    if (!url) return undefined;
    const headers = url.origin === this.url.origin ? attempt.headers : this.contentHeaders;
    return { ...attempt, url: url.href, headers, redirects: attempt.redirects + 1 };
  }

  readReply(raw: RawReply): Reply {
    const { rejected, message } = readAnswer(raw);
    const retryAfter = readRetryAfter(raw.headers["retry-after"]);
    return { status: raw.status, retryAfter, rejected, message: this.hideSecrets(message) };
  }

  /** The reply that stands for a request that got none. */
  readFailure(error: unknown): Reply {
    const { code, message, cause } = error as NodeJS.ErrnoException & {
      cause?: NodeJS.ErrnoException;
    };
    return { message: this.hideSecrets(cause?.code || cause?.message || code || message) };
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
