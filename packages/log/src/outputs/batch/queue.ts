/** A record that waits. */
export interface Queued<Payload> {
  payload: Payload;
  /** Its place among all records of its output. */
  serial: number;
  /** What it adds to a call, in bytes. */
  bytes: number;
  /** About how much memory it holds, in bytes. */
  memory: number;
  /** Whether an output logged it. What a send logs while it has only such records is a loop. */
  isFromOutput: boolean;
}

/** The most that one call takes. */
export interface GroupLimits {
  maxRecords: number;
  maxBytes: number;
}

/** Records in their order, oldest first. */
export class RecordQueue<Payload> {
  bytes = 0;
  memory = 0;
  private items: (Queued<Payload> | undefined)[] = [];
  /** Where the oldest is. Shifting a long array would move all of it. */
  private start = 0;

  get length(): number {
    return this.items.length - this.start;
  }

  get oldestSerial(): number {
    return this.items[this.start]?.serial ?? Infinity;
  }

  push(item: Queued<Payload>): void {
    this.items.push(item);
    this.bytes += item.bytes;
    this.memory += item.memory;
  }

  shift(): Queued<Payload> {
    const item = this.items[this.start]!;
    this.items[this.start++] = undefined;
    if (2 * this.start > this.items.length)
      [this.items, this.start] = [this.items.slice(this.start), 0];
    this.bytes -= item.bytes;
    this.memory -= item.memory;
    return item;
  }

  /** How many calls the records would fill. */
  countFullGroups({ maxRecords, maxBytes }: GroupLimits): number {
    return Math.floor(Math.max(this.length / maxRecords, (this.bytes - 1) / maxBytes));
  }

  /** Takes the oldest records that fit in one call, and at least one. */
  takeGroup({ maxRecords, maxBytes }: GroupLimits): Queued<Payload>[] {
    const room = this.bytes - maxBytes;
    const group = [this.shift()];
    while (
      this.length &&
      group.length < maxRecords &&
      this.bytes - this.items[this.start]!.bytes >= room
    )
      group.push(this.shift());
    return group;
  }

  putBack(group: Queued<Payload>[]): void {
    const later = this.items.slice(this.start) as Queued<Payload>[];
    [this.items, this.start, this.bytes, this.memory] = [[], 0, 0, 0];
    for (const item of group.concat(later).sort((first, second) => first.serial - second.serial))
      this.push(item);
  }
}
