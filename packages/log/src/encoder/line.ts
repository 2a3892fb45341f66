import type { Layout } from "../formats/dialect.ts";
import type { Encoded, Format } from "../formats/format.ts";
import type { Fields, Logger } from "../logger/types.ts";
import type { Entry } from "../records/entry.ts";
import { rootPaths } from "../records/masking/rules.ts";
import { ownLevelOf } from "../records/stand-in.ts";
import { FieldEncoder } from "./fields.ts";
import { putMessage, putRecordError } from "./message.ts";
import {
  bytes,
  CAPACITY,
  copyToReady,
  lock,
  putDigits,
  putReady,
  type Ready,
  toReady,
} from "./tokens.ts";
import { type Encoder, putError, putMembers, type Syntax } from "./values.ts";

/** How a format spells a line. */
export interface LineSyntax extends Syntax {
  hasBraces: boolean;
  /** The line as a string, cut to fit. */
  render(entry: Entry, layout: Layout): string;
  /** Plain data's members, each after a separator. */
  renderMembers(members: Fields): string;
}

/** What all of a logger's lines have before the message, and after it. */
interface Head {
  logger: Logger;
  fieldEncoders: FieldEncoder[];
  before: Ready;
  after: Ready | undefined;
}

/** Encodes a structured line that fits, with no copy or string. An instance serves one writer. */
export class EncodedLine implements Format {
  private readonly heads = new WeakMap<Logger, Head>();
  /** For lines without a caller, and with one. The second pair is for those that have an adapter's own level. */
  private readonly usualEncoders: FieldEncoder[] = [];
  private readonly ownLevelEncoders: FieldEncoder[] = [];
  /** The last line's head. A request's lines mostly come from one logger, which saves the look-up. */
  private head: Head | undefined = undefined;
  private time = NaN;
  private readyTime: Ready | undefined = undefined;
  /** Where those bytes have the milliseconds of an ISO time. It is 0 for a time of another kind. */
  private millisecondsAt = 0;
  /** The last members that a placement had, and their bytes. The lines of a span share them. */
  private placed: Fields | undefined = undefined;
  private readonly readyPlaced: Ready = { words: [], length: 0 };

  constructor(
    private readonly layout: Layout,
    private readonly syntax: LineSyntax,
  ) {}

  render(entry: Entry): string {
    // Lines come this way while a listener sees them, and a listener may change a scope's fields.
    for (const fields of this.usualEncoders) fields?.forgetRecent();
    for (const fields of this.ownLevelEncoders) fields?.forgetRecent();
    return this.syntax.render(entry, this.layout);
  }

  encode(entry: Entry): Encoded | string {
    if (lock.isHeld) return this.render(entry);
    const { syntax } = this;
    const rules = this.layout.rules(entry.settings);
    // The closing brace and the line ending count too.
    const encoder = { rules, syntax, end: Math.min(rules.limits.bytes, CAPACITY) - 2 };
    let end;
    try {
      lock.isHeld = true;
      end = this.putLine(encoder, entry);
    } finally {
      lock.isHeld = false;
    }
    if (end > encoder.end) return this.render(entry);
    if (syntax.hasBraces) bytes[end++] = 0x7d;
    return { bytes, length: end };
  }

  private putLine(encoder: Encoder, entry: Entry): number {
    const { layout } = this;
    const placement = layout.place(entry);
    const hasCaller = !!placement?.hasCaller;
    if (this.head?.logger !== entry.logger)
      this.head = this.heads.get(entry.logger) ?? this.createHead(entry);
    const { before, after, fieldEncoders } = this.head;
    // Make the field encoder before the line starts, because making it overwrites the shared byte array.
    const fields = (fieldEncoders[hasCaller ? 1 : 0] ??= this.createFieldEncoder(
      encoder,
      entry,
      hasCaller,
    ));
    if (entry.time !== this.time) this.setTime(entry.time);

    let at = putMessage(putReady(putReady(0, this.readyTime!), before), entry);
    if (after && !placement?.hasSource) at = putReady(at, after);
    const placer = placement?.rules ? { ...encoder, rules: placement.rules } : encoder;
    if (placement?.members) at = this.putPlaced(placer, at, placement.members);
    if (at <= encoder.end) at = fields.put(encoder, at, entry, placement?.taken);
    if (at > encoder.end) return at;
    return placement?.error
      ? putError(placer, at, layout.keys.err, placement.error)
      : putRecordError(encoder, at, layout.keys.err, entry);
  }

  private putPlaced(encoder: Encoder, start: number, members: Fields): number {
    if (members === this.placed) return putReady(start, this.readyPlaced);
    const end = putMembers(encoder, start, members, rootPaths(encoder.rules));
    if (end > encoder.end) return end;
    this.placed = members;
    copyToReady(this.readyPlaced, start, end);
    return end;
  }

  private setTime(time: number): void {
    const { readyTime, millisecondsAt } = this;
    const ms = time % 1000;
    const isSameSecond =
      Number.isInteger(ms) && ms >= 0 && time - ms === this.time - (this.time % 1000);
    if (millisecondsAt > 0 && isSameSecond) {
      // Formatting a date costs as much as two lines, and a server has few lines in each millisecond.
      const end = putReady(0, readyTime!);
      putDigits(millisecondsAt, ms, 3);
      copyToReady(readyTime!, 0, end);
    } else this.formatTime(time);
    this.time = time;
  }

  private formatTime(time: number): void {
    const member = this.syntax.renderMembers(this.layout.describeTime(time));
    const text = (this.syntax.hasBraces ? "{" : "") + member.slice(1);
    this.readyTime = toReady(text);
    const ending = time >= 0 && /\d{3}Z"?$/.exec(text)?.[0];
    this.millisecondsAt = ending ? this.readyTime.length - ending.length : 0;
  }

  private readonly renderKey = (name: string): string =>
    this.syntax.renderMembers({ [name]: 0 }).slice(0, -1);

  private createHead(entry: Entry): Head {
    const { layout, syntax } = this;
    const [before, after] = layout.describeLogger(entry).map(syntax.renderMembers);
    const head = {
      logger: entry.logger,
      fieldEncoders: ownLevelOf(entry.logger) ? this.ownLevelEncoders : this.usualEncoders,
      before: toReady(before + this.renderKey(layout.keys.msg)),
      after: after ? toReady(after) : undefined,
    };
    this.heads.set(entry.logger, head);
    return head;
  }

  private createFieldEncoder(encoder: Encoder, entry: Entry, hasCaller: boolean): FieldEncoder {
    const naming = this.layout.naming(hasCaller, !!ownLevelOf(entry.logger));
    return new FieldEncoder(entry, encoder, naming, this.renderKey);
  }
}
