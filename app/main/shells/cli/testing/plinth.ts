import { expect } from 'vitest';
import { runCli } from '../runCli';

export async function plinth(...argv: string[]) {
  const printed = { stdout: '', stderr: '' };
  const code = await runCli(argv, {
    stdout: (text) => (printed.stdout += text),
    stderr: (text) => (printed.stderr += text),
  });
  return { code, ...printed };
}

export async function plinthJson(...argv: string[]) {
  const { code, stdout, stderr } = await plinth(...argv, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}
