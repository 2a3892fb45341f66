import type { Fields } from "../../logger/types.ts";
import { hasArguments, isWriterField } from "../../records/views/raw.ts";
import { toRecord } from "../../records/views/record.ts";
import { limitLine } from "../../common/limit.ts";
import type { Format, Screen } from "../format.ts";
import { condense } from "./condense.ts";
import { PrettyLayout } from "./layout.ts";

/** The `pretty` format, for one output. */
export function createPretty(): Format {
  let screen: Screen = { colorLevel: 0, columns: () => undefined };
  let layout: PrettyLayout | undefined;
  return {
    isStyled: true,
    fitTo: (given) => void (screen = given),
    render(entry) {
      if (!hasArguments(entry)) return "";
      const { settings } = entry;
      const { error, ...record } = toRecord(entry);
      if (error && record.fields.error === error) delete record.fields.error;
      for (const [key, value] of Object.entries(record.fields))
        if (isWriterField(entry, key, value)) delete record.fields[key];
      condense(record);
      layout ??= new PrettyLayout(screen, settings.inspect);
      return limitLine(
        layout.render({ ...record, error: error && ({ ...error } as Fields) }),
        settings.limits.bytes,
      );
    },
  };
}
