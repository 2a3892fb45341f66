import type { Fields } from "../logger/types.ts";
import { isPrimitive } from "../values/kinds.ts";
import { listFields, listMembers, type Member, type Naming } from "./members.ts";
import { BOUND, CALLED, type Sources, type Structure } from "./structure.ts";

/** How to write a record's fields: `form` as it is, then `members`, then the sources from `count` on. */
export interface FieldPlan<Form> {
  form: Form | undefined;
  members: Member[];
  count: number;
}

/** The plan for the sources before `count`, whichever follow. */
interface Prepared<Form> extends FieldPlan<Form> {
  /** The names that no later source may have. */
  taken: Set<string>;
  /** The `bitOf` each of them, which rules most keys out with no look-up. */
  takenBits: number;
  /** The keys and values of the last of its sources, in turn. */
  snapshot: unknown[];
  /** The plans that go one source further. */
  longer: WeakMap<Fields, Prepared<Form>>;
}

/**
 * Preparing costs as much as many lines save, and most scopes and contexts see only a few. So one
 * miss in many is prepared, which soon catches those that last. The gap grows with each plan, as a
 * server makes new scopes for ever.
 */
const FIRST_GAP = 64;
const LAST_GAP = 1024;
/** Looking each key up in the later sources is quadratic in their number. */
const MAX_SOURCES = CALLED + 4;

/** An object or a `lazy` may change, a long string may have to be cut, and `__proto__` cannot be assigned. */
function isFixed({ source, key }: Member): boolean {
  const { value, get } = Object.getOwnPropertyDescriptor(source, key) ?? {};
  if (get || key in Object.prototype) return false;
  return typeof value === "string" ? value.length <= 1024 : isPrimitive(value);
}

function isUnchanged(fields: Fields, snapshot: unknown[]): boolean {
  let index = 0;
  for (const key in fields) {
    if (key !== snapshot[index++] || !Object.is(fields[key], snapshot[index++])) return false;
  }
  return index === snapshot.length;
}

const bitOf = (key: string): number => 1 << ((key.length + 5 * key.charCodeAt(0)) % 30);

function hasClash({ taken, takenBits, count }: Prepared<unknown>, sources: Sources): boolean {
  for (let index = count; index < sources.length; index++) {
    const fields = sources[index];
    if (!fields) continue;
    for (const key in fields) {
      if (takenBits & bitOf(key) && taken.has(key)) return true;
      for (let later = index + 1; later < sources.length; later++)
        if (sources[later] && key in sources[later]!) return true;
    }
  }
  return false;
}

/** Keeps the fields that lines inherit, and that cannot change, in the form that one format needs. */
export class FieldCache<Form> {
  private readonly naming: Naming;
  private readonly toForm: (members: Member[]) => Form;
  private readonly empty: Prepared<Form>;
  private misses = 0;
  private gap = FIRST_GAP;

  constructor(naming: Naming, toForm: (members: Member[]) => Form) {
    this.naming = naming;
    this.toForm = toForm;
    this.empty = this.prepare([]);
  }

  plan(structure: Structure): FieldPlan<Form> {
    const { sources } = structure;
    try {
      if (!structure.isErrorField && sources.length <= MAX_SOURCES) {
        const prepared = this.findLongest(sources);
        if (!hasClash(prepared, sources)) return prepared;
      }
    } catch {
      // A proxy would not list its keys.
    }
    return this.planAnew(structure);
  }

  /** The plan that relies on nothing prepared. */
  planAnew(structure: Structure): FieldPlan<Form> {
    return {
      form: undefined,
      members: listFields(structure, this.naming),
      count: structure.sources.length,
    };
  }

  private findLongest(sources: Sources): Prepared<Form> {
    let prepared = this.empty;
    for (let index = 0; index < CALLED; index++) {
      const fields = sources[index];
      if (!fields) continue;
      let longer = prepared.longer.get(fields);
      const isValid =
        longer?.count === index + 1 && (index !== BOUND || isUnchanged(fields, longer.snapshot));
      if (!isValid) {
        if (++this.misses < this.gap) break;
        this.misses = 0;
        this.gap = Math.min(this.gap + 1, LAST_GAP);
        prepared.longer.set(fields, (longer = this.prepare(sources.slice(0, index + 1))));
      }
      prepared = longer!;
    }
    return prepared;
  }

  private prepare(sources: Sources): Prepared<Form> {
    const members = listMembers(sources, this.naming);
    const taken = new Set([...this.naming.reserved, ...members.map(({ name }) => name)]);
    const firstLive = members.findIndex((member) => !isFixed(member));
    const fixed = members.splice(0, firstLive < 0 ? members.length : firstLive);
    return {
      form: fixed.length ? this.toForm(fixed) : undefined,
      members,
      count: sources.length,
      taken,
      takenBits: [...taken].reduce((bits, name) => bits | bitOf(name), 0),
      snapshot: Object.entries(sources.at(-1) ?? {}).flat(),
      longer: new WeakMap(),
    };
  }
}
