import { type Env, WARNING } from "@emitlog/log/internal";
import { type Format, formatNotice, type Host } from "@emitlog/log/internal/writer";
import { type ColorLevel, DEFAULT_COLUMNS, readColorSettings } from "../common/color-level.ts";
import type { Destination, DestinationHost } from "../destinations/destination.ts";
import { isJournal, withPriority } from "../destinations/journal.ts";
import { LineOutput } from "./line-output.ts";

/** The outputs of one writer that write lines to a destination. */
export class LineOutputs {
  /** Whether any of them drops lines for a full pipe. Our reports then wait for no reader either. */
  isDropping = false;
  private readonly outputs = new Set<LineOutput>();
  /** The loggers' prefixes keep their colours, so this never goes down when an output is removed. */
  private colorLevel: ColorLevel = 0;

  constructor(
    private readonly host: Host,
    /** Whether lines for systemd's journal get their priority. */
    private readonly hasPriorities: boolean,
  ) {}

  add(
    format: Format,
    open: (host: DestinationHost) => Destination[],
    isBuffered = false,
    isDropping = false,
  ): LineOutput {
    this.isDropping ||= isDropping;
    const { host } = this;
    const destinations = open({
      isDropping,
      writer: host,
      formatNotice: (message, descriptor) => this.formatNotice(message, format, descriptor),
    });
    const output: LineOutput = new LineOutput(format, destinations, isBuffered, () =>
      this.outputs.delete(output),
    );
    const journals = destinations.filter(({ descriptor }) => this.isJournal(descriptor));
    if (journals.length) output.journals = journals;
    this.outputs.add(output);
    return output;
  }

  isRotating(): boolean {
    return [...this.outputs].some(({ destinations }) => destinations[0]!.isRotating);
  }

  /** The best colours among the styled outputs, whose other destinations are told to do without. */
  chooseColors(env: Env): ColorLevel {
    const styled = [...this.outputs].filter(({ format }) => format.isStyled);
    if (!styled.length) return 0;
    const levelFor = readColorSettings(env, this.host.warnOnce);
    this.colorLevel = Math.max(
      this.colorLevel,
      ...styled.flatMap(({ destinations }) =>
        destinations.map((destination) => levelFor(destination.isTerminal)),
      ),
    );
    for (const output of this.colorLevel ? styled : []) {
      output.hasColor = true;
      output.colorless = output.destinations.filter(
        (destination) => !levelFor(destination.isTerminal),
      );
    }
    for (const { format, destinations } of styled) {
      const terminal = destinations.find((destination) => destination.isTerminal);
      const colorLevel = Math.max(
        ...destinations.map((destination) => levelFor(destination.isTerminal)),
      );
      format.fitTo?.({
        colorLevel,
        columns: () => terminal && (terminal.columns || DEFAULT_COLUMNS),
      });
    }
    return this.colorLevel;
  }

  /** A warning of our own as a whole line for `descriptor`. */
  formatNotice(message: string, format?: Format, descriptor?: number, ...more: unknown[]): string {
    const line = formatNotice(this.host, message, format, ...more);
    return `${this.isJournal(descriptor) ? withPriority(line, WARNING) : line}\n`;
  }

  reopen(onFailure: (error: Error) => void): void {
    for (const output of this.outputs) {
      try {
        output.reopen();
      } catch (error) {
        onFailure(error as Error);
      }
    }
  }

  stopBuffering(): void {
    for (const output of this.outputs) output.stopBuffering();
  }

  exit(): void {
    for (const output of this.outputs) output.exit();
  }

  /** Drops the outputs at `close()`, so that `reopen` does nothing. */
  forget(): void {
    this.outputs.clear();
  }

  private isJournal(descriptor: number | undefined): boolean {
    return this.hasPriorities && descriptor !== undefined && isJournal(descriptor);
  }
}
