// The few parts of protobuf's wire format that OTLP's logs need. No field of theirs has a number above 15.

const VARINT = 0;
const FIXED_64 = 1;
const DELIMITED = 2;
const FIXED_32 = 5;

/** The most that a tag and a number take. */
const MAX_SCALAR = 11;

/** Writes the fields of one message. */
export class WireWriter {
  private bytes = new Uint8Array(1 << 14);
  private view = new DataView(this.bytes.buffer);
  private offset = 0;
  private readonly encoder = new globalThis.TextEncoder();

  /** Starts the next message, over the last one. */
  reset(): this {
    this.offset = 0;
    return this;
  }

  finish(): Uint8Array<ArrayBuffer> {
    return this.bytes.subarray(0, this.offset);
  }

  integer(field: number, value: number): void {
    this.tag(field, VARINT);
    if (value >= 0 && value <= Number.MAX_SAFE_INTEGER) return this.varint(value);
    let rest = BigInt.asUintN(64, BigInt(value));
    for (; rest > 127n; rest >>= 7n) this.bytes[this.offset++] = Number(rest & 127n) | 128;
    this.bytes[this.offset++] = Number(rest);
  }

  double(field: number, value: number): void {
    this.tag(field, FIXED_64);
    this.view.setFloat64(this.offset, value, true);
    this.offset += 8;
  }

  fixed64(field: number, value: bigint): void {
    this.tag(field, FIXED_64);
    this.view.setBigUint64(this.offset, value, true);
    this.offset += 8;
  }

  fixed32(field: number, value: number): void {
    this.tag(field, FIXED_32);
    this.view.setUint32(this.offset, value, true);
    this.offset += 4;
  }

  string(field: number, text: string): void {
    const start = this.open(field);
    this.text(text);
    this.close(start);
  }

  /** Text as UTF-8, with no tag or length. */
  text(text: string): void {
    this.reserve(3 * text.length);
    if (!this.putShortAscii(text))
      this.offset += this.encoder.encodeInto(text, this.bytes.subarray(this.offset)).written;
  }

  /** Bytes that are encoded already. */
  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.offset);
    this.offset += bytes.length;
  }

  /** Bytes that are given in hexadecimal. */
  hex(field: number, digits: string): void {
    const start = this.open(field);
    this.reserve(digits.length);
    for (let index = 0; index < digits.length; index += 2)
      this.bytes[this.offset++] = parseInt(digits.slice(index, index + 2), 16);
    this.close(start);
  }

  /** Starts a nested message, with one byte for its length. Give the result to `close`. */
  open(field: number): number {
    this.tag(field, DELIMITED);
    return ++this.offset;
  }

  close(start: number): void {
    const length = this.offset - start;
    if (length < 128) return void (this.bytes[start - 1] = length);
    const extra = Math.floor((31 - Math.clz32(length)) / 7);
    this.reserve(extra);
    this.bytes.copyWithin(start + extra, start, this.offset);
    this.offset = start - 1;
    this.varint(length);
    this.offset += length;
  }

  /** For most keys and values, this is quicker than a call to the encoder. */
  private putShortAscii(text: string): boolean {
    if (text.length > 64) return false;
    const { bytes, offset: at } = this;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127) return false;
      bytes[at + index] = code;
    }
    this.offset += text.length;
    return true;
  }

  private tag(field: number, type: number): void {
    this.reserve(MAX_SCALAR);
    this.bytes[this.offset++] = (field << 3) | type;
  }

  private varint(value: number): void {
    for (; value > 127; value = Math.floor(value / 128))
      this.bytes[this.offset++] = (value % 128) | 128;
    this.bytes[this.offset++] = value;
  }

  private reserve(size: number): void {
    if (this.offset + size <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.offset + size));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** A message's numbers and nested bytes, by field. It stops at anything else. */
export function readFields(bytes: Uint8Array): Record<number, number | Uint8Array | undefined> {
  const fields: Record<number, number | Uint8Array> = {};
  let at = 0;
  function readVarint(): number {
    let value = 0;
    for (let scale = 1; at < bytes.length; scale *= 128) {
      const byte = bytes[at++]!;
      value += (byte & 127) * scale;
      if (byte < 128) break;
    }
    return value;
  }
  while (at < bytes.length) {
    const tag = readVarint();
    const type = tag & 7;
    if (type !== VARINT && type !== DELIMITED) break;
    const number = readVarint();
    fields[tag >> 3] = type === VARINT ? number : bytes.subarray(at, (at += number));
  }
  return fields;
}
