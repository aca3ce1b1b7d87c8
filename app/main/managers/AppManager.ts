import { PlinthError } from '../../shared/PlinthError';
import * as bfm from '../../shared/protocol/appMessages';
import type { CommandList } from '../editor/commands/CommandList';
import type { Drops } from '../editor/drops/Drops';
import type { Settings } from '../editor/Settings';
import type { SceneFiles } from '../editor/SceneFiles';
import type { Command } from '../gui/Command';
import { Obase } from '../scene/types/nodeIds';
import { Manager, type ManagerContext } from './Manager';
import { iconName } from './nodeView';
import { SceneSurvey } from './SceneSurvey';

export interface AppServices {
  readonly commands: CommandList;
  readonly settings: Settings;
  readonly sceneFiles: SceneFiles;
  readonly drops: Drops;
}

/** Feeds the menus, the toolbar and the status bar, and runs what they ask for. */
export class AppManager extends Manager {
  private survey = this.startSurvey();
  private nextSlice: NodeJS.Immediate | undefined;
  private sentState = '';
  /** Null until the window is ready. */
  private sentCommands: readonly Command[] | null = null;

  constructor(
    context: ManagerContext,
    private readonly services: AppServices,
  ) {
    super(context, 'app');
    const { scene, prompts, window } = context;
    this.watch(scene.replaced, () => {
      this.survey = this.startSurvey();
      this.channel.post(bfm.BFM_CLEAR_NOTICES, {});
    });
    this.watch(scene.changed, (changes) => this.survey.backlog.noteChanges(changes));
    this.watch(scene.refreshed, (nodes) => this.survey.backlog.noteNodes(nodes));
    window.closed.subscribe(() => clearImmediate(this.nextSlice));
    this.watch(scene.selectionChanged);
    this.watch(scene.statusChanged);
    this.watch(services.settings.changed);
    this.watch(services.commands.changed);

    this.channel.handle(bfm.BFM_INIT, () => {
      this.sentCommands = [];
      prompts.useWindow(window);
      this.invalidate();
    });
    this.channel.handle(bfm.BFM_CALL_COMMAND, ({ id }) => this.asUser(() => this.run(id)));
    this.channel.handle(bfm.BFM_OPEN_RECENT, ({ path }) =>
      this.asUser(() => services.sceneFiles.openRecent(path)),
    );
    this.channel.handle(bfm.BFM_DRAGRECEIVE, ({ target, payload }) =>
      this.asUser(() => services.drops.receive(target, payload)),
    );
    this.channel.handle(bfm.BFM_QUESTION, ({ question }) => prompts.ask(question));
    this.channel.handle(bfm.BFM_CANCEL_TASK, ({ cancelId }) => prompts.cancelTask(cancelId));
    this.channel.handle(bfm.BFM_PING, () => undefined);
  }

  protected flush(): void {
    const { scene } = this.context;
    const { settings } = this.services;
    const commands = this.services.commands.all;
    clearImmediate(this.nextSlice);
    if (this.survey.advance()) this.nextSlice = setImmediate(() => this.invalidate());
    this.sendCommands(commands);
    const state: bfm.AppState = {
      sceneName: scene.origin.name,
      isModified: scene.isModified,
      isBlank: scene.isBlank,
      recentFiles: settings.content.recentFiles,
      disabledCommands: commands
        .filter((command) => command.isEnabled?.() === false)
        .map(({ id }) => id),
      commandLabels: Object.fromEntries(
        commands.flatMap((command) => (command.getLabel ? [[command.id, command.getLabel()]] : [])),
      ),
      objectCount: this.doc.index.objectCount,
      selectedCount: this.doc.selection.count(Obase),
      triangleCount: this.survey.triangleCount,
    };
    const text = JSON.stringify(state);
    if (text === this.sentState) return;
    this.sentState = text;
    this.channel.post(bfm.BFM_APP_STATE, { state });
  }

  private startSurvey(): SceneSurvey {
    return new SceneSurvey(this.doc, (notice) => this.context.prompts.notify(notice));
  }

  private sendCommands(commands: readonly Command[]): void {
    if (this.sentCommands === null || this.sentCommands === commands) return;
    this.sentCommands = commands;
    this.channel.post(bfm.BFM_COMMAND_LIST, {
      commands: commands.map(({ id, label, menu, submenu, section, icon, shortcuts }) => ({
        id,
        label,
        menu,
        submenu,
        section,
        icon: icon && iconName(icon, this.context.files),
        shortcuts,
      })),
    });
  }

  private async asUser(work: () => unknown): Promise<void> {
    this.context.prompts.useWindow(this.context.window);
    await work();
  }

  private run(id: string): unknown {
    const command = this.services.commands.all.find((candidate) => candidate.id === id);
    if (!command) throw new PlinthError('not-found', `There is no command "${id}"`);
    this.doc.history.endGesture();
    if (command.isEnabled?.() === false) return undefined;
    // What a command costs is not known beforehand: one selected node may hold the whole scene.
    this.context.prompts.announce((command.getLabel?.() ?? command.label).replace(/…$/, ''));
    return command.run();
  }
}
