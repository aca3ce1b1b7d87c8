import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { logForPlugin, reportPluginFault } from '../plugins/pluginLog';
import { scratchFolder } from '../testing/scratchFolder';
import { startLog } from './startLog';

test('logs the start, notices as they read, and faults with their stacks', () => {
  const userData = scratchFolder();
  const log = startLog(userData, 'Node 1');
  log({ severity: 'warning', text: 'Opened 100%s %c ткань.glb', details: ['It has no normals'] });
  logForPlugin(null, 'info', 'chatter');
  reportPluginFault(null, 'Background work', new Error('no luck'));
  const text = readFileSync(path.join(userData, 'logs/plinth.log'), 'utf8');
  expect(text).toMatch(/\[info\] +Plinth \d.*, Node 1, /);
  expect(text).toMatch(/\[warn\] +Opened 100%s %c ткань\.glb\n {2}It has no normals/);
  expect(text).toMatch(/\[error\] +Plinth: Background work failed: no luck\n.*\n +at .*startLog/);
  expect(text).not.toContain('chatter');
});

test('keeps two files at most', () => {
  const userData = scratchFolder();
  const log = startLog(userData, 'Node 1');
  for (let count = 0; count < 40; count++) log({ severity: 'info', text: 'x'.repeat(100_000) });
  expect(readdirSync(path.join(userData, 'logs')).sort()).toEqual(['plinth.log', 'plinth.old.log']);
});

test('a log that cannot be written stops nothing', () => {
  const userData = scratchFolder();
  writeFileSync(path.join(userData, 'logs'), 'a file');
  startLog(userData, 'Node 1')({ severity: 'error', text: 'lost' });
  expect(readFileSync(path.join(userData, 'logs'), 'utf8')).toBe('a file');
});
