/** The most bars. With their labels, they fit in 80 columns. */
const MAX_BARS = 61;

const SECONDS = [1, 5, 10, 30, 60, 300, 600, 1800, 3600, 10_800, 21_600, 43_200, 86_400];

export interface Bar {
  start: number;
  count: number;
  errors: number;
}

/** Counts records by time, in bars that get wider as the span grows. Each width is a multiple of the one before. */
export class Timeline {
  first: number = Infinity;
  last: number = -Infinity;
  /** In milliseconds. */
  width = 1000;
  private bars = new Map<number, Bar>();

  add(time: number, isError: boolean): void {
    this.first = Math.min(this.first, time);
    this.last = Math.max(this.last, time);
    while (this.indexOf(this.last) - this.indexOf(this.first) >= MAX_BARS) this.widen();
    this.count(time, 1, Number(isError));
  }

  /** From the first record to the last, with the empty ones. */
  listBars(): Bar[] {
    const bars: Bar[] = [];
    for (let index = this.indexOf(this.first); index <= this.indexOf(this.last); index++)
      bars.push(this.bars.get(index) ?? { start: index * this.width, count: 0, errors: 0 });
    return bars;
  }

  private indexOf(time: number): number {
    return Math.floor(time / this.width);
  }

  private count(time: number, count: number, errors: number): void {
    const index = this.indexOf(time);
    let bar = this.bars.get(index);
    if (!bar) this.bars.set(index, (bar = { start: index * this.width, count: 0, errors: 0 }));
    bar.count += count;
    bar.errors += errors;
  }

  private widen(): void {
    const narrow = this.bars.values();
    this.width =
      1000 * (SECONDS.find((seconds) => 1000 * seconds > this.width) ?? this.width / 500);
    this.bars = new Map();
    for (const { start, count, errors } of narrow) this.count(start, count, errors);
  }
}
