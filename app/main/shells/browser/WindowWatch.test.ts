import { expect, test } from 'vitest';
import { PAGE_LEFT, PAGE_LEFT_AFTER_ASKING } from '../../../shared/protocol/shellPorts';
import { WindowWatch } from './WindowWatch';

const CRASHED = 1006;
const UNSAVED = 'The window closed with unsaved changes';
const STEPS = {
  load: (watch) => watch.pageServed(),
  connect: (watch) => watch.connected(),
  leave: (watch) => watch.disconnected(PAGE_LEFT),
  confirm: (watch) => watch.disconnected(PAGE_LEFT_AFTER_ASKING),
  drop: (watch) => watch.disconnected(CRASHED),
  exit: (watch) => watch.browserExited(true),
  die: (watch) => watch.browserExited(false),
};

test.each([
  ['load connect leave exit', false, ['closed']],
  ['load connect leave', false, ['closed']],
  ['load connect exit drop', false, ['closed']],
  ['load connect confirm exit', true, ['closed']],
  ['load connect leave exit', true, [UNSAVED]],
  ['load connect drop exit', true, [UNSAVED]],
  ['load connect load leave connect', false, []],
  ['load connect load confirm connect drop exit', true, [UNSAVED]],
  ['load connect load confirm exit', true, [UNSAVED]],
  ['load connect load connect leave', false, []],
  ['load connect drop load connect', false, []],
  ['load connect drop die', false, ['The browser stopped']],
  ['load connect drop die load connect confirm', true, ['The browser stopped', 'closed']],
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
