import { DescriptorSink } from "./descriptor.ts";
import { type Lines, type SinkHost, toText } from "./sink.ts";

// `process` is a getter on the global object, which is slow to read for each line.
const host = process;

export type StandardName = "stdout" | "stderr";

const isBun = "bun" in process.versions;

/** Each stream's own `write`, once it has been met. Asking for a prototype on each line is slow. */
const knownOriginals: Record<StandardName, unknown> = { stdout: null, stderr: null };

/** The stream, if the program has put a `write` of its own on it. */
export function replacedStream(name: StandardName): NodeJS.WriteStream | undefined {
  const stream = name === "stderr" ? host.stderr : host.stdout;
  if (stream.write === knownOriginals[name]) return undefined;
  const original = (Object.getPrototypeOf(stream) as Partial<NodeJS.WriteStream> | null)?.write;
  // Bun's streams come with a `write` of their own.
  if (stream.write !== original && !(isBun && stream.write.name === "writeFast")) return stream;
  knownOriginals[name] = stream.write;
}

/** Writes to descriptor 1 or 2, or through a replacement of that stream's `write`. */
export class StandardSink extends DescriptorSink {
  private readonly name: StandardName;
  private guarded?: NodeJS.WriteStream;

  constructor(name: StandardName, host: SinkHost) {
    super(name === "stdout" ? 1 : 2, name, host);
    this.name = name;
  }

  isWatched(): boolean {
    return !!replacedStream(this.name);
  }

  override write(lines: Lines): void {
    const stream = replacedStream(this.name);
    if (!stream) return super.write(lines);
    try {
      // The replacement may pass our line on to a closed pipe, whose error would end the program.
      this.guarded ??= stream.on?.("error", this.onError);
      stream.write(toText(lines));
    } catch (error) {
      this.losses.add(lines.count, error);
    }
  }

  close(): void {
    this.guarded?.off("error", this.onError);
  }

  private readonly onError = (error: Error): void => this.losses.add(1, error);
}
