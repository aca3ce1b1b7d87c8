import { Console } from 'node:console';
import { catchStrayFaults } from '../../plugins/loading/catchStrayFaults';
import { type CliIo, Output } from './Output';
import { runCli } from './runCli';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early, and that is no failure.
  if (error.code === 'EPIPE') return;
  process.stderr.write(`plinth: Cannot write the output: ${error.message}\n`);
  process.exitCode = 1;
});
process.stderr.on('error', () => {
  // There is nowhere left to report it, and the work can still be finished.
});

const io: CliIo = {
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(text),
};

/** Ends once the output is written, whatever timers a failed script has left running. */
function exit(code: number): void {
  process.exitCode = code;
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

void runCli(process.argv.slice(2), io, (command) => {
  // The packages that plugins use print through the global console, and stdout is for results.
  if (command !== 'run') globalThis.console = new Console(process.stderr);
  catchStrayFaults((error) => {
    new Output(io).fail(error);
    exit(1);
  });
}).then((exitCode) => {
  if (exitCode !== 0) exit(exitCode);
});
