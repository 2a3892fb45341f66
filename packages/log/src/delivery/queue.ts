import { levels } from "../logger/levels.ts";

/** Something that waits to be delivered. */
export interface Queued {
  /** Its place among all that its output has got. */
  serial: number;
  levelIndex: number;
  /** What it adds to a write or a request, in bytes. */
  bytes: number;
  /** About how much memory it holds, in bytes. */
  memory: number;
}

/** The most that one write or request takes. */
export interface GroupLimits {
  maxRecords: number;
  maxBytes: number;
}

/** The items of one level. Shifting a long array would move all of it, so `start` says where the oldest is. */
interface Lane<Item> {
  items: (Item | undefined)[];
  start: number;
}

const bySerial = (first: Queued, second: Queued): number => first.serial - second.serial;

/** Items that leave in their order, or else the most severe first. The least severe are the ones to drop. */
export class Queue<Item extends Queued> {
  length = 0;
  bytes = 0;
  memory = 0;
  private readonly lanes: Lane<Item>[] = levels.map(() => ({ items: [], start: 0 }));

  push(item: Item): void {
    this.lanes[item.levelIndex]!.items.push(item);
    this.note(item, 1);
  }

  /** The item that is to leave next. */
  peek(bySeverity = false): Item | undefined {
    let next: Item | undefined;
    for (const { items, start } of this.lanes) {
      const item = items[start];
      if (item && (!next || (!bySeverity && item.serial < next.serial))) next = item;
    }
    return next;
  }

  /** Takes the next items that fit the limits, and at least one if there is any. They are in their order. */
  takeGroup({ maxRecords, maxBytes }: GroupLimits, bySeverity = false): Item[] {
    const group: Item[] = [];
    for (let next, bytes = 0; group.length < maxRecords && (next = this.peek(bySeverity));) {
      if ((bytes += next.bytes) > maxBytes && group.length) break;
      group.push(this.take(this.lanes[next.levelIndex]!, "oldest"));
    }
    return bySeverity ? group.sort(bySerial) : group;
  }

  takeAll(): Item[] {
    return this.takeGroup({ maxRecords: Infinity, maxBytes: Infinity });
  }

  /** Takes the item with the lowest rank. Among equals, that is the newest of the least severe. */
  takeLowest(rank: (item: Item) => number): Item | undefined {
    let lowest: Item | undefined;
    for (const { items, start } of this.lanes)
      for (let index = start; index < items.length; index++)
        if (!lowest || rank(items[index]!) <= rank(lowest)) lowest = items[index];
    if (!lowest) return undefined;
    const { items } = this.lanes[lowest.levelIndex]!;
    items.splice(items.lastIndexOf(lowest), 1);
    this.note(lowest, -1);
    return lowest;
  }

  takeLeastSevere(end: "oldest" | "newest"): Item {
    let index = this.lanes.length - 1;
    while (!this.lanes[index]!.items[this.lanes[index]!.start]) index--;
    return this.take(this.lanes[index]!, end);
  }

  putBack(group: Item[]): void {
    this.lanes.forEach((lane, levelIndex) => {
      const back = group.filter((item) => item.levelIndex === levelIndex);
      if (!back.length) return;
      lane.items = back.concat(lane.items.slice(lane.start) as Item[]).sort(bySerial);
      lane.start = 0;
    });
    for (const item of group) this.note(item, 1);
  }

  private take(lane: Lane<Item>, end: "oldest" | "newest"): Item {
    const item = (end === "newest" ? lane.items.pop() : lane.items[lane.start])!;
    if (end === "oldest") lane.items[lane.start++] = undefined;
    if (2 * lane.start > lane.items.length) {
      lane.items = lane.items.slice(lane.start);
      lane.start = 0;
    }
    this.note(item, -1);
    return item;
  }

  private note({ bytes, memory }: Item, sign: 1 | -1): void {
    this.length += sign;
    this.bytes += sign * bytes;
    this.memory += sign * memory;
  }
}
