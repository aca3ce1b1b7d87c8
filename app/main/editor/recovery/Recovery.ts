import { existsSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { countOf } from '../../../shared/countOf';
import { Filename } from '../../../shared/data/Filename';
import { codeOf, PlinthError } from '../../../shared/PlinthError';
import { fileError } from '../../files/disk/fileError';
import { replayJournal } from '../../files/journal/replayJournal';
import { plinthFormat } from '../../files/plinth/plinthFormat';
import type { Command } from '../../gui/Command';
import { DLG_TYPE } from '../../gui/dialogs/dialogIds';
import type { UserPrompts } from '../../gui/UserPrompts';
import { tellListeners } from '../../scene/messages/messageRouting';
import { MSG_MULTI_DOCUMENTIMPORTED } from '../../scene/messages/nodeMessages';
import type { SceneFiles } from '../SceneFiles';
import { inspectJournal, type UnsavedWork } from './inspectJournal';
import { DISCARD, RECOVER, RecoveryBox, type RecoveryChoice } from './RecoveryBox';
import type { SceneJournal } from './SceneJournal';

const WIDTH = 520;

interface Offer extends RecoveryChoice {
  readonly folder: string;
  readonly name: string;
  readonly time: number;
}

/** Finds the journals that ended editors have left, and lets the user recover or discard them. */
export class Recovery {
  readonly command: Command = {
    id: 'file.recover',
    label: 'Recover…',
    menu: 'File',
    section: 0,
    run: async () => {
      if (!(await this.offer()))
        this.prompts.notify({ severity: 'info', text: 'There is nothing to recover' });
    },
  };
  private offering: Promise<boolean> | null = null;

  constructor(
    private readonly journal: SceneJournal,
    private readonly files: SceneFiles,
    private readonly prompts: UserPrompts,
  ) {}

  /** False if there was nothing to offer. */
  offer(): Promise<boolean> {
    return (this.offering ??= this.ask().finally(() => (this.offering = null)));
  }

  private async ask(): Promise<boolean> {
    let offers = await this.list();
    if (offers.length === 0) return false;
    for (; offers.length > 0; offers = await this.list()) {
      const box = new RecoveryBox(offers);
      await box.open(DLG_TYPE.MODAL, { title: 'Unsaved work', width: WIDTH });
      const { answer, chosen } = box;
      if (chosen && answer === RECOVER) await this.recover(chosen);
      if (!chosen || answer !== DISCARD) break;
      await this.discard(chosen);
    }
    return true;
  }

  /** The newest first. Folders that hold nothing unsaved are cleared away. */
  private async list(): Promise<Offer[]> {
    const { owner } = this.journal;
    const offers: Offer[] = [];
    for (const entry of await readdir(owner.root).catch(() => [])) {
      const folder = path.join(owner.root, entry);
      if (!(await owner.mayTake(folder)) || folder === this.journal.folder) continue;
      try {
        const work = inspectJournal(folder);
        if (work) offers.push(describe(work));
        else await this.remove(folder).catch(() => undefined);
      } catch (error) {
        if (!existsSync(folder)) continue;
        const { message } = failure('unsaved work', folder, error);
        // Only damage is for good; a newer Plinth, or a later try, may read the others.
        if (codeOf(error) === 'damaged')
          offers.push({
            folder,
            name: 'the scene',
            time: 0,
            label: 'A damaged journal',
            details: message,
          });
        else this.prompts.notify({ severity: 'warning', text: message });
      }
    }
    return offers.sort((a, b) => b.time - a.time);
  }

  private async recover({ folder, name }: Offer): Promise<void> {
    if (!(await this.files.mayDiscard())) return;
    // Nothing waits from here on, so no edit can slip in. The answer may have been to save over the file.
    try {
      const work = inspectJournal(folder);
      if (!work) throw new PlinthError('not-found', 'all of it has been saved since');
      const { origin, edits, notes } = work;
      const { doc, warnings } = replayJournal(work.journal);
      tellListeners(doc, { type: MSG_MULTI_DOCUMENTIMPORTED, doc, format: plinthFormat.name });
      doc.sendInfo('load', { file: new Filename(origin.path ?? origin.name) });
      this.journal.resume(this.journal.take(folder), doc, origin, edits);
      const text = `Recovered ${countOf(edits, 'edit')} to ${name}`;
      const details = [...notes, ...warnings];
      if (details.length === 0) this.prompts.notify({ severity: 'info', text });
      else this.prompts.notify({ severity: 'warning', text: `${text}, with notes`, details });
    } catch (error) {
      throw failure(name, folder, error);
    }
  }

  private async discard({ folder, label }: Offer): Promise<void> {
    const answer = await this.prompts.ask({
      title: 'Discard this work for good?',
      text: `${label}. It cannot be recovered afterwards.`,
      buttons: ['Keep', 'Discard'],
    });
    if (answer === DISCARD && existsSync(folder)) await this.remove(folder);
  }

  private async remove(folder: string): Promise<void> {
    await rm(this.journal.take(folder), { recursive: true, force: true });
  }
}

function describe({ journal, name, origin, edits, notes }: UnsavedWork): Offer {
  const { time } = journal.commit;
  const when = new Date(time).toLocaleString(undefined, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  return {
    folder: journal.folder,
    name,
    time,
    label: `${name} – ${countOf(edits, 'edit')}, ${when}`,
    details: [origin.path ?? [], notes].flat().join('\n') || 'It has not been saved to a file yet.',
  };
}

function failure(name: string, folder: string, error: unknown): PlinthError {
  const cause = existsSync(folder)
    ? `${fileError(error).message}. It is kept in ${folder}`
    : 'another Plinth has recovered or discarded it';
  return new PlinthError('io', `Cannot recover ${name}: ${cause}`, { cause: error });
}
