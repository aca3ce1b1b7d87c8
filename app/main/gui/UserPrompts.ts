import { messageOf, PlinthError } from '../../shared/PlinthError';
import {
  BFM_NOTICE,
  BFM_SETSTATUSBAR,
  type Notice,
  type Question,
} from '../../shared/protocol/appMessages';
import type { Endpoint } from '../../shared/protocol/Endpoint';
import type { FileRequest } from '../../shared/protocol/fileChooserMessages';
import type { Shell } from '../editor/Shell';
import { trustHostOf } from '../files/networkHosts';
import { choiceDialog } from './dialogs/standardDialogs';

/** Quicker work shows no progress, which would only flicker. */
const PROGRESS_DELAY_MS = 300;

/** With a stage, the share is of that stage. It is null where it is not known. */
export type ReportProgress = (shareDone: number | null, stage?: string) => void;

interface Task {
  label: string;
  readonly controller: AbortController;
}

/** All the ways in which main speaks to the user: notices, questions, file choosers and progress. */
export class UserPrompts {
  private windows: Endpoint[] = [];
  private readonly unseenNotices: Notice[] = [];
  private shownTasks: Task[] = [];

  constructor(private readonly shell: Shell) {}

  /** The window that was used last is the one that is spoken to. */
  useWindow(window: Endpoint): void {
    if (this.windows.at(-1) === window) return;
    if (!this.windows.includes(window)) {
      window.closed.subscribe(() => {
        this.windows = this.windows.filter((other) => other !== window);
      });
    }
    this.windows = [...this.windows.filter((other) => other !== window), window];
    for (const notice of this.unseenNotices.splice(0)) this.notify(notice);
    this.showProgress();
  }

  get window(): Endpoint | undefined {
    return this.windows.at(-1);
  }

  /** A notice waits for a window if there is none yet. */
  notify(notice: Notice): void {
    const window = this.windows.at(-1);
    if (window) window.channel('app').post(BFM_NOTICE, { notice });
    else this.unseenNotices.push(notice);
  }

  reportError(error: unknown): void {
    if (error instanceof PlinthError && error.code === 'cancelled') return;
    this.notify({ severity: 'error', text: messageOf(error) });
  }

  /** The index of the chosen button, or null. */
  async ask({ title, text, buttons }: Question): Promise<number | null> {
    return this.windows.length > 0 ? choiceDialog(text, buttons, { title }) : null;
  }

  async chooseFile(request: FileRequest): Promise<string | null> {
    const window = this.windows.at(-1);
    const chosen = window ? await this.shell.chooseFile(request, window) : null;
    if (chosen !== null) trustHostOf(chosen);
    return chosen;
  }

  /** Shows slow work in the status bar, where it can be cancelled. The work checks the signal before it changes anything. */
  async runTask<Result>(
    label: string,
    work: (signal: AbortSignal, report: ReportProgress) => Promise<Result>,
  ): Promise<Result> {
    const task = { label, controller: new AbortController() };
    const timer = setTimeout(() => {
      this.shownTasks.push(task);
      this.showProgress();
    }, PROGRESS_DELAY_MS);
    try {
      return await work(task.controller.signal, (shareDone, stage) => {
        const share = shareDone === null ? '' : ` (${Math.floor(shareDone * 100)}%)`;
        const text = `${label}${stage ? `: ${stage}` : ''}${share}`;
        if (text === task.label) return;
        task.label = text;
        if (this.shownTasks.includes(task)) this.showProgress();
      });
    } finally {
      clearTimeout(timer);
      this.hide(task);
    }
  }

  cancelTask(): void {
    const task = this.shownTasks.at(-1);
    if (!task) return;
    task.controller.abort(new PlinthError('cancelled', `${task.label} was cancelled`));
    this.hide(task);
  }

  private hide(task: Task): void {
    if (!this.shownTasks.includes(task)) return;
    this.shownTasks = this.shownTasks.filter((other) => other !== task);
    this.showProgress();
  }

  private showProgress(): void {
    const task = this.shownTasks.at(-1)?.label ?? null;
    for (const window of this.windows) window.channel('app').post(BFM_SETSTATUSBAR, { task });
  }
}
