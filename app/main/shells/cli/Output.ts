import { messageOf } from '../../../shared/PlinthError';
import { withPlace } from '../../plugins/loading/sourceFrames';

export interface CliIo {
  stdout(text: string): void;
  stderr(text: string): void;
}

/** Results go to stdout, and all else to stderr. */
export class Output {
  constructor(private readonly io: CliIo) {}

  lines(lines: readonly string[]): void {
    this.io.stdout(lines.map((line) => `${line}\n`).join(''));
  }

  json(value: unknown): void {
    this.lines([JSON.stringify(value, null, 2)]);
  }

  warn(warnings: readonly string[]): void {
    for (const warning of warnings) this.report(`warning: ${warning}`);
  }

  /** The cause, with the line of the script or plugin that threw. */
  fail(error: unknown): void {
    this.report(withPlace(messageOf(error), error));
  }

  /** Always one line, whatever a file or a name put into the message. */
  report(message: string): void {
    this.io.stderr(`plinth: ${message.replace(/\p{Cc}+/gu, ' ').trim()}\n`);
  }
}
