import { existsSync, readFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../../../shared/PlinthError';
import { toUtf8 } from '../../files/disk/toUtf8';
import { writeFileWhole } from '../../files/disk/writeFileWhole';
import type { PluginInfo } from '../../plugins/currentPlugin';
import { compilePlugin } from '../../plugins/loading/compile';
import { PluginRun } from '../../plugins/loading/PluginRun';
import { withPlace } from '../../plugins/loading/sourceFrames';
import { refreshNodeTypes } from '../../scene/types/refreshNodeTypes';
import type { OpenScene } from '../OpenScene';

const FIRST_SCRIPT = `import { BaseObject, getActiveDocument, Ocube, Vector } from 'plinth';

const doc = getActiveDocument();
for (let index = 0; index < 5; index++) {
  const cube = BaseObject.alloc(Ocube);
  cube.setTransform({ position: new Vector(index * 1.5, 0.5, 0) });
  doc.objects.insertLast(cube);
}
console.log('Added 5 cubes');
`;

/** Keeps the Script Manager's script in the user-data folder, and runs it on the open scene. */
export class ScriptRunner {
  readonly script: PluginInfo;
  readonly file: string;
  private text: string | null = null;
  private writtenText: string | null = null;
  private lastRun: PluginRun | null = null;
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(
    userData: string,
    private readonly scene: OpenScene,
  ) {
    this.script = { name: 'Script', folder: path.join(userData, 'scripts') };
    this.file = path.join(this.script.folder, 'script.ts');
  }

  get settled(): Promise<unknown> {
    return this.lastWrite;
  }

  read(): string {
    return (
      this.text ??
      (existsSync(this.file) ? toUtf8(readFileSync(this.file)).toString() : FIRST_SCRIPT)
    );
  }

  /** Keystrokes that come faster than the disk are written together. */
  keep(text: string): Promise<void> {
    this.text = text;
    const written = this.lastWrite.then(async () => {
      const latest = this.read();
      if (latest === this.writtenText) return;
      await mkdir(this.script.folder, { recursive: true });
      await writeFileWhole(this.file, [latest]);
      this.writtenText = latest;
    });
    this.lastWrite = written.catch(() => undefined);
    return written;
  }

  /** One undo step; a run that fails leaves no trace. Returns why it failed, or null. */
  async run(text: string): Promise<string | null> {
    try {
      await this.keep(text);
      const code = await compilePlugin(this.script, this.file, () => undefined);
      const previous = this.lastRun;
      // What the last run registered makes way for this one's.
      previous?.registrations.withdraw();
      try {
        this.scene.edit(
          'Run Script',
          () => (this.lastRun = new PluginRun(this.script, this.file, code)),
        );
      } catch (error) {
        previous?.registrations.restore();
        throw error;
      }
      previous?.stopTimers();
      refreshNodeTypes(this.scene.doc);
      return null;
    } catch (error) {
      return withPlace(messageOf(error).replace('A plugin cannot', 'A script here cannot'), error);
    }
  }

  stop(): void {
    this.lastRun?.end();
  }
}
