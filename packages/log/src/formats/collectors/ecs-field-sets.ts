// Elasticsearch maps each of the schema's field sets as an object, and refuses a document that has a string there.
import { hasOwn } from "../../logger/built-ins.ts";
import type { Fields } from "../../logger/types.ts";
import { isPlainObject, setMember } from "../../common/kinds.ts";
import type { OwnKeys } from "./relocate.ts";

/** The schema's top-level field sets. */
export const FIELD_SETS: string[] = /* @__PURE__ */ (
  "agent client cloud container data_stream destination device dll dns ecs email entity error event faas file gen_ai " +
  "group host http labels log network observer orchestrator organization package process registry related rule " +
  "server service source span threat tls trace transaction url user user_agent volume vulnerability"
).split(" ");

/** The dotted keys that any line may have, whatever its placement. */
const ALWAYS_OURS = ["log.level", "log.logger", "ecs.version"];

/** `object`, in which a member has got an underscore if one of `ours` is at its path, or needs an object there. */
function avoid(object: Fields, path: string, ours: string[]): Fields {
  if (!ours.some((other) => other.startsWith(path))) return object;
  const kept: Fields = {};
  for (const [key, value] of Object.entries(object)) {
    const own = `${path}.${key}`;
    const isParent = ours.some((other) => other.startsWith(`${own}.`));
    const isBelow = ours.some((other) => `${own}.`.startsWith(`${other}.`));
    let name = key;
    if (isBelow || (isParent && !isPlainObject(value))) {
      do name = `_${name}`;
      while (hasOwn(object, name));
    }
    setMember(kept, name, isParent && name === key ? avoid(value as Fields, own, ours) : value);
  }
  return kept;
}

const definedIn = (fields: Fields): string[] =>
  Object.keys(fields).filter((name) => fields[name] !== undefined);

/** Our keys are dotted, and Elasticsearch merges those with an object of the same name. */
export const ecsFieldSets = (): OwnKeys => ({
  shapes: new Map(FIELD_SETS.map((name) => [name, isPlainObject])),
  merge(placement, key, value) {
    const { members, error } = placement;
    if (key === "error" && error) {
      const ours = definedIn(error).map((name) => `error.${name}`);
      placement.error = { ...error, ...avoid(value as Fields, key, ours) };
    } else members[key] = avoid(value as Fields, key, [...ALWAYS_OURS, ...definedIn(members)]);
    return true;
  },
});

/** Elasticsearch keeps these for its own metadata, and refuses a document that has one at its top. */
export const METADATA_FIELDS: string[] = /* @__PURE__ */ (
  "_data_stream_timestamp _doc_count _feature _field_names _id _ignored _ignored_source _index _index_mode _inference_fields " +
  "_nested_path _primary_term _routing _seq_no _size _source _tier _ts_routing_hash _tsid _type _version"
).split(" ");
