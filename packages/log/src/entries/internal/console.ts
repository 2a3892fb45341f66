// What the writers that have only a console share. It is no part of the public API.

export { collectorFormats } from "../../formats/collectors/collectors.ts";
export { liveText } from "../../formats/console.ts";
export { jsonFormat } from "../../formats/json.ts";
export { textFormat } from "../../formats/text/text.ts";
export { consoleOutput } from "../../writer/console-output.ts";
export { type LiteWriter, startLiteWriter } from "../../writer/lite-writer.ts";
