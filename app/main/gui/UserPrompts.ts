import { messageOf, PlinthError } from '../../shared/PlinthError';
import {
  BFM_NOTICE,
  BFM_SETSTATUSBAR,
  type Notice,
  type Progress,
  type Question,
} from '../../shared/protocol/appMessages';
import type { Endpoint } from '../../shared/protocol/Endpoint';
import type { FileRequest } from '../../shared/protocol/fileChooserMessages';
import type { Shell } from '../editor/Shell';
import { trustHostOf } from '../files/disk/networkHosts';
import { choiceDialog } from './dialogs/standardDialogs';

/** With a stage, the share is of that stage. It is null where it is not known. */
export type ReportProgress = (shareDone: number | null, stage?: string) => void;

interface Task {
  label: string;
  cancel: { readonly id: number; readonly controller: AbortController } | null;
}

/** All the ways in which main speaks to the user: notices, questions, file choosers and progress. */
export class UserPrompts {
  private windows: Endpoint[] = [];
  private readonly unseenNotices: Notice[] = [];
  private tasks: Task[] = [];
  private announcement: Task | null = null;
  private lastTaskId = 0;
  private sent: Progress | null = null;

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
    for (const notice of this.unseenNotices.splice(0))
      window.channel('app').post(BFM_NOTICE, { notice });
    this.sent = null;
    this.showProgress();
  }

  get window(): Endpoint | undefined {
    return this.windows.at(-1);
  }

  /** A notice waits for a window if there is none yet. */
  notify(notice: Notice): void {
    this.shell.log?.(notice);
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

  /** Shows work in the status bar, where it can be cancelled. The work checks the signal before it changes anything. */
  async runTask<Result>(
    label: string,
    work: (signal: AbortSignal, report: ReportProgress) => Promise<Result>,
  ): Promise<Result> {
    const controller = new AbortController();
    const task: Task = { label, cancel: { id: ++this.lastTaskId, controller } };
    this.show(task);
    try {
      return await work(controller.signal, (shareDone, stage) => {
        const share = shareDone === null ? '' : ` (${Math.floor(shareDone * 100)}%)`;
        task.label = `${label}${stage ? `: ${stage}` : ''}${share}`;
        this.showProgress();
      });
    } finally {
      task.cancel = null;
      this.hideAfterTurn(task);
    }
  }

  /** Call it just before work that cannot yield. The label shows, with no Cancel, until main is free again. */
  announce(label: string): void {
    if (this.announcement) return;
    this.announcement = { label, cancel: null };
    this.show(this.announcement);
    this.hideAfterTurn(this.announcement);
  }

  cancelTask(id: number): void {
    const task = this.tasks.find(({ cancel }) => cancel?.id === id);
    task?.cancel?.controller.abort(new PlinthError('cancelled', `${task.label} was cancelled`));
    if (task) this.hide(task);
  }

  /** At once, because no timer fires while main is busy. The window holds back what is over quickly. */
  private show(task: Task): void {
    this.tasks.push(task);
    this.showProgress();
  }

  /** What follows the work, such as bringing the panels up to date, is part of the wait. */
  private hideAfterTurn(task: Task): void {
    setImmediate(() => this.hide(task));
  }

  private hide(task: Task): void {
    if (task === this.announcement) this.announcement = null;
    this.tasks = this.tasks.filter((other) => other !== task);
    this.showProgress();
  }

  private showProgress(): void {
    const last = this.tasks.at(-1);
    const progress = { task: last?.label ?? null, cancelId: last?.cancel?.id ?? null };
    if (progress.task === this.sent?.task && progress.cancelId === this.sent.cancelId) return;
    this.sent = progress;
    for (const window of this.windows) window.channel('app').post(BFM_SETSTATUSBAR, progress);
  }
}
