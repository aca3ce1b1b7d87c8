import { expect, test } from 'vitest';
import { WindowWatch } from './WindowWatch';

const LOST = 'The window was lost';
const UNSAVED = 'The window closed with unsaved changes';
const STEPS = {
  load: (watch) => watch.pageServed(),
  connect: (watch) => watch.connected(),
  leave: (watch) => watch.disconnected('leaving'),
  confirm: (watch) => watch.disconnected('asking'),
  drop: (watch) => watch.disconnected('staying'),
  exit: (watch) => watch.browserExited(true),
  die: (watch) => watch.browserExited(false),
};

test.each([
  ['load connect leave exit', false, ['closed']],
  ['load connect leave', false, ['closed']],
  ['load connect exit drop', false, ['closed']],
  ['load connect confirm exit', true, ['closed']],
  ['load connect leave exit', true, [UNSAVED]],
  ['load connect confirm', true, ['closed']],
  ['load connect exit drop', true, [UNSAVED]],
  ['load connect drop', true, [LOST]],
  ['load connect drop exit', true, [LOST]],
  ['load connect drop exit', false, [LOST, 'closed']],
  ['load connect load leave connect', false, []],
  ['load connect load confirm connect drop exit', true, [LOST]],
  ['load connect load confirm exit', true, [UNSAVED]],
  ['load connect load connect leave', false, []],
  ['load connect load drop connect', true, []],
  ['load connect drop connect drop load connect', false, [LOST]],
  ['load connect drop load connect drop', false, [LOST, LOST]],
  ['load connect drop die', false, [LOST]],
  ['load connect die drop', false, ['The browser stopped']],
  ['load connect die drop load connect confirm', true, ['The browser stopped', 'closed']],
  ['die', false, ['The browser showed no window']],
])('%s, modified: %s', (steps, isModified, expected) => {
  const heard = [];
  const watch = new WindowWatch({
    isModified: () => isModified,
    onClosed: () => heard.push('closed'),
    onLost: (cause) => heard.push(cause),
  });
  for (const step of steps.split(' ')) STEPS[step](watch);
  expect(heard).toEqual(expected);
});
