// What the summary's tables share: a bounded set of groups, and the times that each spans.
import { detach } from "../input/lines.ts";

export interface Span {
  first: number | undefined;
  last: number | undefined;
}

export function extend(span: Span, time: number | undefined): void {
  if (time === undefined) return;
  span.first = Math.min(span.first ?? time, time);
  span.last = Math.max(span.last ?? time, time);
}

export class Groups<Group> {
  /** Whether some were forgotten, so that counts may be too low. */
  isPartial = false;
  private readonly groups = new Map<string, Group>();

  /** `compare` puts first the groups that matter most. Past `most` of them, the other half is forgotten. */
  constructor(
    private readonly most: number,
    private readonly compare: (first: Group, second: Group) => number,
  ) {}

  find(key: string, create: () => Group): Group {
    let group = this.groups.get(key);
    if (group) return group;
    if (this.groups.size >= this.most) {
      this.isPartial = true;
      for (const [rare] of this.list().slice(this.most / 2)) this.groups.delete(rare);
    }
    this.groups.set(detach(key), (group = create()));
    return group;
  }

  list(): [key: string, group: Group][] {
    return [...this.groups].sort(([, first], [, second]) => this.compare(first, second));
  }
}
