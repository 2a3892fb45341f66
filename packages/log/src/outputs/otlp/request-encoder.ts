// Each record is encoded when it is logged. Its size is then known exactly, and it holds none of the program's strings.
import { CUT } from "../../common/limit.ts";
import type { LogRecord } from "../../common/options.ts";
import type { Fields } from "../../logger/types.ts";
import { maskMember, rootPaths } from "../../records/masking/rules.ts";
import { sessionOf } from "../../writer/running-writer.ts";
import { type AttributeLimits, limitAttributes, withSoundKeys } from "./attributes.ts";
import { toLogData } from "./mapping.ts";
import { WireWriter } from "./protobuf-wire.ts";
import type { OtlpSettings } from "./settings.ts";
import type { Bytes } from "./transport.ts";

/** Some backends take no more in one request. */
const MAX_REQUEST_BYTES = 1_000_000;
/** The most that the wrapping of a scope or of a request takes, besides its name or its resource. */
const WRAPPING_BYTES = 64;
/** Records are stored together in arrays of this size, unless they are larger than a tenth of it. */
const SLAB_BYTES = 1 << 16;

/** What is tried, in turn, on a record that is too large for a request by itself. */
const CUTS: Partial<AttributeLimits>[] = [
  { maxLength: 100_000 },
  { maxLength: 1000 },
  { maxLength: 1000, maxCount: 0 },
];

export interface EncodedRecord {
  scope: string;
  bytes: Uint8Array;
}

/** At most. A scope's name is counted for each of its records, at the six bytes that a character can take. */
export const sizeInRequest = ({ scope, bytes }: EncodedRecord): number =>
  bytes.length + 6 * scope.length + WRAPPING_BYTES;

/** With the objects that hold it in a queue. */
export const sizeInMemory = ({ bytes }: EncodedRecord): number => 1.1 * bytes.length + 256;

/** The writer's field `service`, as it may be shown. */
function readWriterService(): unknown {
  const settings = sessionOf()?.settings;
  const service = settings?.fields?.service;
  return (
    typeof service === "string" && maskMember(settings!, rootPaths(settings!), "service", service)
  );
}

export class RequestEncoder {
  /** The bytes that the records of one request may have. */
  readonly room: number;
  private readonly wire = new WireWriter();
  private slab = new Uint8Array(0);
  private slabUsed = 0;
  /** It is made at the first record, when the writer runs. */
  private resource: Fields | undefined = undefined;

  constructor(private readonly settings: OtlpSettings) {
    // The rest is for a name of the service that comes later.
    this.room =
      MAX_REQUEST_BYTES -
      settings.encoding.encodeRequest(new Map(), settings.resource).length -
      4096;
  }

  encodeRecord(record: LogRecord): EncodedRecord {
    const { encoding, attributeLimits } = this.settings;
    this.resource ??= this.createResource();
    const whole = toLogData(record);
    const scope = whole.scope.slice(0, 1024);
    for (let data = limitAttributes(whole, attributeLimits), step = 0; ; step++) {
      encoding.encodeRecord(this.wire.reset(), data);
      const encoded = { scope, bytes: this.wire.finish() };
      const cut = CUTS[step];
      if (!cut || sizeInRequest(encoded) <= this.room)
        return { scope, bytes: this.keep(encoded.bytes) };
      const body =
        data.body.length > cut.maxLength! ? data.body.slice(0, cut.maxLength) + CUT : data.body;
      data = limitAttributes(
        { ...data, body },
        { maxCount: Infinity, maxLength: Infinity, ...cut, marker: CUT },
      );
    }
  }

  encodeRequest(records: EncodedRecord[]): Bytes {
    // An empty request has an empty scope, so that it is shaped as any other.
    const scopes = new Map<string, Uint8Array[]>(records.length ? [] : [["emitlog", []]]);
    for (const { scope, bytes } of records) {
      if (scopes.has(scope)) scopes.get(scope)!.push(bytes);
      else scopes.set(scope, [bytes]);
    }
    return this.settings.encoding.encodeRequest(scopes, this.resource!);
  }

  private createResource(): Fields {
    const service = readWriterService() as string | false;
    return withSoundKeys({
      "service.name": (service && service.slice(0, 512)) || "unknown_service",
      ...this.settings.resource,
    });
  }

  private keep(bytes: Uint8Array): Uint8Array {
    if (bytes.length > SLAB_BYTES / 10) return bytes.slice();
    if (this.slabUsed + bytes.length > this.slab.length) {
      this.slab = new Uint8Array(SLAB_BYTES);
      this.slabUsed = 0;
    }
    this.slab.set(bytes, this.slabUsed);
    return this.slab.subarray(this.slabUsed, (this.slabUsed += bytes.length));
  }
}
