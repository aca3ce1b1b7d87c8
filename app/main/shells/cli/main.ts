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

const exitCode = await runCli(process.argv.slice(2), {
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(text),
});
if (exitCode !== 0) process.exitCode = exitCode;
