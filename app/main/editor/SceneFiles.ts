import os from 'node:os';
import path from 'node:path';
import { Filename } from '../../shared/data/Filename';
import { codeOf } from '../../shared/PlinthError';
import { growRange } from '../animation/keys/fitToClips';
import type { FileSource } from '../files/FileSource';
import { loadScene, type OpenedScene } from '../files/loadScene';
import { hasPlinthEnding, plinthFormat } from '../files/plinth/plinthFormat';
import { prepareLines } from '../files/plinth/writeScene';
import { ChangedOnDisk, replaceScene } from '../files/replaceScene';
import { saveScene } from '../files/saveScene';
import { type ReadOptions, sceneExtensions } from '../files/sceneFormats';
import { runInSlices } from '../files/pacing/slicedWork';
import type { UserPrompts } from '../gui/UserPrompts';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import type { BaseObject } from '../scene/nodes/BaseObject';
import { mergeDocument } from '../scene/edits/mergeDocument';
import { Obase } from '../scene/types/nodeIds';
import { offScaleNotice, settingsLeftIn } from './importNotes';
import { offerSalvage } from './offerSalvage';
import type { OpenScene, SceneOrigin } from './OpenScene';
import type { Settings } from './Settings';

const SAVE = 0;
const DISCARD = 1;
const SAVE_AS = 0;
const OVERWRITE = 1;

/** Opening, merging, saving and exporting as the user meets them: with choosers, questions and notices. */
export class SceneFiles {
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly scene: OpenScene,
    private readonly prompts: UserPrompts,
    private readonly settings: Settings,
  ) {}

  /** Where choosers start. */
  get folder(): string {
    const { sceneFolder } = this.settings.content;
    if (this.scene.origin.folder === null && sceneFolder !== '') return sceneFolder;
    const [lastUsed] = this.settings.content.recentFiles;
    return (
      this.scene.origin.folder ?? (lastUsed === undefined ? os.homedir() : path.dirname(lastUsed))
    );
  }

  get imageFolder(): string {
    return this.settings.content.imageFolder || this.folder;
  }

  async chooseScene(title: string): Promise<string | null> {
    return this.prompts.chooseFile({
      mode: 'open',
      title,
      folder: this.folder,
      extensions: sceneExtensions('read'),
    });
  }

  /** The file is read first, so that a bad one leaves the open scene as it was and asks nothing. */
  async open(file: string | FileSource): Promise<void> {
    const loaded = await this.loadOrSalvage(file);
    if (loaded) await this.replaceWithLoaded(loaded);
  }

  async openRecent(filePath: string): Promise<void> {
    await this.open(filePath).catch((error: unknown) => {
      if (codeOf(error) === 'not-found') this.settings.removeRecentFile(filePath);
      throw error;
    });
  }

  /**
   * A Plinth scene opens, and so does a model when nothing is open. Other models join the scene in one
   * undo step. A file that cannot be read is named, and the rest load; cancelling stops them all.
   */
  async openOrMergeAll(files: readonly FileSource[]): Promise<void> {
    const models: OpenedScene[] = [];
    for (const file of files) {
      try {
        const loaded = await this.loadOrSalvage(file);
        if (!loaded) continue;
        if (loaded.format === plinthFormat || this.scene.isBlank)
          await this.replaceWithLoaded(loaded);
        else models.push(loaded);
      } catch (error) {
        if (codeOf(error) === 'cancelled') return;
        this.prompts.reportError(error);
      }
    }
    if (models.length > 0) this.mergeLoaded(...models);
  }

  async merge(file: string): Promise<void> {
    this.mergeLoaded(await this.load(file));
  }

  async replaceWith(doc: BaseDocument, origin: SceneOrigin): Promise<void> {
    if (await this.mayDiscard()) this.scene.replace(doc, origin);
  }

  /** False if the user cancelled. */
  async save({ askForName = false } = {}): Promise<boolean> {
    const known = askForName ? null : this.scene.origin.path;
    const filePath = known ?? (await this.chooseOutput('Save Scene', 'plinth'));
    return filePath !== null && this.saveTo(filePath);
  }

  /** False if the user cancelled. `overwritten` is the fingerprint of a change on disk that they agreed to lose. */
  async saveTo(filePath: string, overwritten?: string): Promise<boolean> {
    const name = path.basename(filePath);
    try {
      await this.write(`Saving ${name}`, async (doc, options) => {
        await runInSlices(prepareLines(doc, path.dirname(filePath)), options);
        // A drag may have begun meanwhile.
        doc.history.endGesture();
        const { revision } = doc.history;
        const { origin } = this.scene;
        const saved = { name, path: filePath, folder: path.dirname(filePath) };
        const { fingerprint, warnings } = await replaceScene(doc, filePath, {
          expected: overwritten ?? (origin.path === filePath ? origin.fingerprint : null),
          backups: this.settings.content.backups,
          signal: options.signal,
          onStaged: (staged) => {
            if (doc === this.scene.doc)
              this.scene.saving.emit({ revision, origin: { ...saved, fingerprint: staged } });
          },
        });
        if (doc === this.scene.doc) this.scene.markSaved(revision, { ...saved, fingerprint });
        this.warn(`Saved ${name}`, warnings);
      });
    } catch (error) {
      if (error instanceof ChangedOnDisk) return this.askAboutChange(filePath, error.found);
      throw error;
    }
    this.settings.addRecentFile(filePath);
    return true;
  }

  private async askAboutChange(filePath: string, found: string): Promise<boolean> {
    const { doc } = this.scene;
    const fate =
      this.settings.content.backups > 0
        ? 'keeps that version only as a backup'
        : 'loses that version';
    const answer = await this.prompts.ask({
      title: `${path.basename(filePath)} has changed on disk`,
      text: `Another program changed the file after you opened or saved it. Overwriting ${fate}.`,
      // The first is what Enter chooses, so it is the one that loses nothing.
      buttons: ['Save As', 'Overwrite', 'Cancel'],
    });
    if (doc !== this.scene.doc) return false;
    if (answer === OVERWRITE) return this.saveTo(filePath, found);
    return answer === SAVE_AS && this.save({ askForName: true });
  }

  async export(extension: string, only?: readonly BaseObject[]): Promise<void> {
    const filePath = await this.chooseOutput(only ? 'Export Selection' : 'Export', extension);
    if (filePath === null) return;
    const take = this.scene.doc.getCurrentTake();
    const scope = take ? ` with only the take "${take.getName()}"` : '';
    const name = path.basename(filePath);
    const warnings = await this.write(`Exporting ${name}`, (doc, options) =>
      saveScene(doc, filePath, { ...options, only }),
    );
    const text = `Exported ${name}${scope}`;
    if (warnings.length > 0) this.warn(text, warnings);
    else this.prompts.notify({ severity: 'info', text });
  }

  get canExportSelection(): boolean {
    return this.scene.doc.selection.count(Obase) > 0;
  }

  exportSelection(extension: string): Promise<void> {
    return this.export(extension, this.scene.doc.getActiveObjects());
  }

  /** Asks about unsaved changes. False if the user wants to keep the scene open. */
  async mayDiscard(): Promise<boolean> {
    await this.lastWrite;
    this.scene.doc.history.endGesture();
    // Asks again if an edit slipped in while the scene was being saved.
    while (this.scene.isModified) {
      const answer = await this.prompts.ask({
        title: `Save changes to ${this.scene.origin.name}?`,
        text: 'Your changes will be lost if you don’t save them.',
        buttons: ['Save', 'Don’t Save', 'Cancel'],
      });
      if (answer === DISCARD) return true;
      if (answer !== SAVE || !(await this.save())) return false;
    }
    return true;
  }

  private async load(file: string | FileSource): Promise<OpenedScene> {
    const name = typeof file === 'string' ? path.basename(file) : file.name;
    return this.prompts.runTask(`Opening ${name}`, async (signal, report) => {
      await this.lastWrite;
      return loadScene(file, { signal, report });
    });
  }

  /** Null for a damaged scene, once the user has taken or declined a copy of what can be read. */
  private async loadOrSalvage(file: string | FileSource): Promise<OpenedScene | null> {
    try {
      return await this.load(file);
    } catch (error) {
      const copy = await offerSalvage(error);
      if (copy && (await this.mayDiscard())) {
        this.scene.replace(copy.doc, copy.origin);
        this.warn(`Opened ${copy.origin.name}`, [...copy.losses, ...copy.warnings]);
      }
      return null;
    }
  }

  private async replaceWithLoaded({
    doc,
    format,
    source,
    fingerprint,
    warnings,
  }: OpenedScene): Promise<void> {
    const writeBefore = this.lastWrite;
    if (!(await this.mayDiscard())) return;
    // The answer was to save over this very file, so what was read from it is out of date.
    if (this.lastWrite !== writeBefore && this.scene.origin.path === source.path) return;
    const isNative = format === plinthFormat && hasPlinthEnding(source.name);
    this.scene.replace(doc, {
      name: source.name,
      path: isNative ? source.path : null,
      fingerprint: isNative && source.path !== null ? fingerprint : null,
      folder: source.path === null ? null : path.dirname(source.path),
    });
    if (source.path !== null) this.settings.addRecentFile(source.path);
    this.warn(`Opened ${source.name}`, warnings);
  }

  private mergeLoaded(...models: OpenedScene[]): void {
    this.scene.edit(`Import ${models.map(({ source }) => source.name).join(', ')}`, (target) => {
      for (const { doc } of models) growRange(target, doc);
      target.setSelection(
        models.flatMap(({ doc, source }) =>
          mergeDocument(target, doc, new Filename(source.name).getStem()),
        ),
      );
    });
    for (const { doc, source, warnings } of models)
      this.warn(`Imported ${source.name}`, [...warnings, ...settingsLeftIn(doc)]);
    const offScale = offScaleNotice(this.scene.doc);
    if (offScale) this.prompts.notify(offScale);
  }

  async chooseOutput(
    title: string,
    extension: string,
    others: readonly string[] = [],
  ): Promise<string | null> {
    const name = `${new Filename(this.scene.origin.name).getStem()}.${extension}`;
    return this.prompts.chooseFile({
      mode: 'save',
      title,
      folder: this.folder,
      name,
      extensions: [...new Set([extension, ...others])],
    });
  }

  /** Writes wait for one another, or a slow earlier save could land on top of a later one. */
  private write<Result>(
    label: string,
    work: (doc: BaseDocument, options: ReadOptions) => Promise<Result>,
  ): Promise<Result> {
    const { doc } = this.scene;
    const earlier = this.lastWrite;
    const written = this.prompts.runTask(label, async (signal, report) => {
      await earlier;
      doc.history.endGesture();
      return work(doc, { signal, report });
    });
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  private warn(done: string, warnings: readonly string[]): void {
    if (warnings.length > 0)
      this.prompts.notify({ severity: 'warning', text: `${done}, with notes`, details: warnings });
  }
}
