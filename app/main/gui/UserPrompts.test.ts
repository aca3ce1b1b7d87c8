import { once } from 'node:events';
import { expect, it } from 'vitest';
import { BFM_SETSTATUSBAR, type Progress } from '../../shared/protocol/appMessages';
import { startEditor } from '../editor/testing/startEditor';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { BaseObject } from '../scene/nodes/BaseObject';
import { Onull } from '../scene/types/nodeIds';
import { MANY_CHANGES } from '../scene/changes/Transactions';
import { UserPrompts } from './UserPrompts';

const IDLE = { task: null, cancelId: null };

function startPrompts() {
  const sent: Progress[] = [];
  const prompts = new UserPrompts(null);
  const channel = { post: (_, progress) => sent.push(progress) };
  prompts.useWindow({ closed: { subscribe: () => undefined }, channel: () => channel });
  sent.length = 0;
  return { prompts, sent };
}

it('tells of a task before its work starts, and keeps it through what follows at once', async () => {
  const { prompts, sent } = startPrompts();
  const atStart = await prompts.runTask('Saving', async () => [...sent]);
  expect(atStart).toEqual([{ task: 'Saving', cancelId: 1 }]);
  expect(sent).toEqual(atStart);
  await expect.poll(() => sent.at(-1)).toEqual(IDLE);
});

it('cancels only the task that is named', async () => {
  const { prompts, sent } = startPrompts();
  const signals: AbortSignal[] = [];
  const tasks = ['First', 'Second'].map((label) =>
    prompts.runTask(label, (signal) => once(signals[signals.push(signal) - 1], 'abort')),
  );
  prompts.cancelTask(1);
  prompts.cancelTask(1);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  prompts.cancelTask(2);
  await Promise.all(tasks);
  expect(sent.at(-1)).toEqual(IDLE);
});

it('announces work that cannot yield once, with no Cancel', async () => {
  const { prompts, sent } = startPrompts();
  prompts.announce('Paste');
  prompts.announce('Updating the scene');
  expect(sent).toEqual([{ task: 'Paste', cancelId: null }]);
  await expect.poll(() => sent).toEqual([{ task: 'Paste', cancelId: null }, IDLE]);
});

it('announces commands, large edits and their undo, but not small edits', async () => {
  const doc = new BaseDocument();
  for (let count = 0; count < MANY_CHANGES; count++)
    doc.objects.insertLast(BaseObject.alloc(Onull));
  const { editor, channels, run, settle } = await startEditor(doc);
  const tasks: (string | null)[] = [];
  const tasksDuring = async (work: () => unknown) => {
    tasks.length = 0;
    await work();
    // The end is told in the next turn of the event loop.
    await new Promise(setImmediate);
    await settle();
    return [...tasks];
  };
  // The first edit of an unsaved scene makes the journal's snapshot, which is announced.
  await tasksDuring(() => editor.scene.edit('Rename', () => doc.getFirstObject().setName('One')));
  channels.app.handle(BFM_SETSTATUSBAR, ({ task }) => void tasks.push(task));
  const rename = (objects: BaseObject[], name: string) => () =>
    editor.scene.edit('Rename', () => objects.forEach((object) => object.setName(name)));

  expect(await tasksDuring(rename(doc.getObjects().slice(0, 10), 'Few'))).toEqual([]);
  expect(await tasksDuring(rename(doc.getObjects(), 'All'))).toEqual(['Updating the scene', null]);
  expect(await tasksDuring(() => doc.doUndo())).toEqual(['Updating the scene', null]);
  expect(await tasksDuring(() => run('edit.redo'))).toEqual(['Redo Rename', null]);
});
