/** An array that has grown past this for one large line is not kept. */
const MAX_KEPT = 1 << 18;

/**
 * UTF-8 under construction. Checking a character and storing it is one step here, where a string
 * would be checked, joined, flattened and encoded.
 */
export class Bytes {
  array: Uint8Array = new Uint8Array(512);
  /** How much of `array` is written. Lowering it takes back what came last. */
  length = 0;

  /** Makes room for `size` more bytes, and gives the array that has it. */
  reserve(size: number): Uint8Array {
    if (this.length + size > this.array.length) {
      const array = new Uint8Array(2 * this.length + size);
      array.set(this.array.subarray(0, this.length));
      this.array = array;
    }
    return this.array;
  }

  clear(): void {
    this.length = 0;
    if (this.array.length > MAX_KEPT) this.array = new Uint8Array(512);
  }

  addByte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  addBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  addText(text: string): void {
    const array = this.reserve(3 * text.length);
    let at = this.length;
    for (let index = 0; index < text.length; index++) {
      let code = text.charCodeAt(index);
      if (code < 0x80) {
        array[at++] = code;
        continue;
      }
      code = text.codePointAt(index)!;
      if (code > 0xffff) index++;
      // Half of a surrogate pair has no encoding.
      else if (code >> 11 === 0x1b) code = 0xfffd;
      let following = code < 0x800 ? 1 : code <= 0xffff ? 2 : 3;
      array[at++] = (0xff80 >> following) | (code >> (6 * following));
      while (following--) array[at++] = 0x80 | ((code >> (6 * following)) & 0x3f);
    }
    this.length = at;
  }

  /** Hands over a copy of what is written, and starts again. */
  take(): Uint8Array {
    const copy = this.array.slice(0, this.length);
    this.clear();
    return copy;
  }
}
