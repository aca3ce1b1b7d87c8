import path from 'node:path';
import { z } from 'zod';
import { isPlainRecord } from '../../../shared/data/Plain';
import { Emitter } from '../../../shared/Emitter';
import type { Json } from '../../files/plinth/layout';
import { jsonToPlain, plainToJson } from '../../files/plinth/plainJson';
import {
  getDialogLayoutData,
  setDialogLayoutData,
} from '../../gui/dialogs/running/dialogLayoutData';
import { INLINE_READER, INLINE_WRITER } from '../inlineReferences';
import { UserFile } from '../UserFile';

const layoutSchema = z.looseObject({
  /** The dock's own JSON, which only the window understands. */
  dock: z.string().nullable(),
  /** What each registered dialog gave in BFM_LAYOUT_GETDATA. */
  dialogs: z.record(z.string(), z.custom<Json>()),
});

const DEFAULT_LAYOUT = { dock: null, dialogs: {} };

const layoutsSchema = z.looseObject({
  version: z.number(),
  current: layoutSchema.catch(DEFAULT_LAYOUT),
  named: z.array(z.looseObject({ name: z.string(), layout: layoutSchema })),
});

type Layout = z.infer<typeof layoutSchema>;

/** The arrangement of panels as it was left, and those that the user has named. */
export class Layouts {
  /** The window should show this dock. */
  readonly applied = new Emitter<string | null>();
  readonly namesChanged = new Emitter();
  readonly loaded: Promise<void>;
  private readonly file: UserFile<z.infer<typeof layoutsSchema>>;
  private current: Layout = DEFAULT_LAYOUT;
  private isWriteDue = false;

  constructor(userData: string) {
    this.file = new UserFile(path.join(userData, 'layouts.json'), layoutsSchema, {
      version: 1,
      current: DEFAULT_LAYOUT,
      named: [],
    });
    this.loaded = this.file.settled.then(() => {
      this.adopt(this.file.content.current);
      this.namesChanged.emit();
    });
  }

  get settled(): Promise<void> {
    return this.file.settled;
  }

  get dock(): string | null {
    return this.current.dock;
  }

  get names(): string[] {
    return this.file.content.named.map(({ name }) => name);
  }

  /** While a panel is being dragged, only the last of many calls is written. */
  store(dock: string | null = this.dock): Promise<void> {
    this.current = { ...this.capture(), dock };
    if (this.isWriteDue) return this.file.settled;
    this.isWriteDue = true;
    const written = this.file.update((content) => {
      this.isWriteDue = false;
      return { ...content, current: this.current };
    });
    // It is written unasked, so a failure is not worth interrupting anyone for.
    return written.catch(() => undefined);
  }

  async saveAs(name: string): Promise<void> {
    const layout = this.capture();
    await this.file.update((content) => ({
      ...content,
      named: [...content.named.filter((each) => each.name !== name), { name, layout }],
    }));
    this.namesChanged.emit();
  }

  async delete(name: string): Promise<void> {
    await this.file.update((content) => ({
      ...content,
      named: content.named.filter((each) => each.name !== name),
    }));
    this.namesChanged.emit();
  }

  /** Without a name, the default. */
  use(name?: string): void {
    this.adopt(
      this.file.content.named.find((each) => each.name === name)?.layout ?? DEFAULT_LAYOUT,
    );
    this.applied.emit(this.dock);
  }

  private capture(): Layout {
    const open = Object.entries(getDialogLayoutData()).map(
      ([id, plain]) => [id, plainToJson(plain, INLINE_WRITER)] as const,
    );
    return { dock: this.dock, dialogs: Object.fromEntries(open) };
  }

  private adopt(layout: Layout): void {
    this.current = layout;
    try {
      const data = jsonToPlain(layout.dialogs, INLINE_READER);
      if (isPlainRecord(data)) setDialogLayoutData(data);
    } catch {
      // Damaged data leaves the dialogs at their defaults.
    }
  }
}
