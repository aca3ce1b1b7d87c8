import '../builtins';
import '../files/builtinFormats';
import { Emitter, type Unsubscribe } from '../../shared/Emitter';
import { Endpoint } from '../../shared/protocol/Endpoint';
import type { TreeRequest } from '../../shared/protocol/objectMessages';
import type { Port } from '../../shared/protocol/Port';
import { sceneFormatsChanged } from '../files/sceneFormats';
import { CustomGuiManager } from '../gui/customGuis/CustomGuiManager';
import { DialogHost } from '../gui/dialogs/running/DialogHost';
import { UserAreaHost } from '../gui/userAreas/UserAreaHost';
import { UserAreaManager } from '../gui/userAreas/UserAreaManager';
import { UserPrompts } from '../gui/UserPrompts';
import { AppManager, type AppServices } from '../managers/AppManager';
import { AssetActions } from '../managers/assets/AssetActions';
import { AssetManager } from '../managers/assets/AssetManager';
import { SceneAssets } from '../managers/assets/SceneAssets';
import { AttributeManager } from '../managers/attributes/AttributeManager';
import { ConsoleManager } from '../managers/ConsoleManager';
import { DialogManager } from '../managers/DialogManager';
import { HistoryManager } from '../managers/HistoryManager';
import { LayerManager } from '../managers/LayerManager';
import { MaterialManager } from '../managers/MaterialManager';
import { ObjectManager } from '../managers/objects/ObjectManager';
import { ParameterManager } from '../managers/parameters/ParameterManager';
import { PictureManager } from '../managers/pictureViewer/PictureManager';
import { PictureViewer } from '../managers/pictureViewer/PictureViewer';
import { setPictureViewer } from '../managers/pictureViewer/showBitmap';
import { Presets } from '../managers/values/Presets';
import { ValueClipboard } from '../managers/values/ValueClipboard';
import { ValueManager, type ValueServices } from '../managers/values/ValueManager';
import { TableManager } from '../managers/table/TableManager';
import { TimelineManager } from '../managers/timeline/TimelineManager';
import { TimeManager } from '../managers/time/TimeManager';
import { OverrideManager } from '../managers/takes/OverrideManager';
import { TakeManager } from '../managers/takes/TakeManager';
import { ViewportManager } from '../managers/viewport/ViewportManager';
import { WorkspaceManager, type WorkspaceServices } from '../managers/WorkspaceManager';
import { pluginFolders } from '../plugins/loading/findPlugins';
import { pluginLog } from '../plugins/pluginLog';
import { commandPlugins } from '../plugins/registerCommandPlugin';
import { editorEngine } from '../render/editorEngine';
import { engines } from '../render/renderDocument';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { nodeTypes } from '../scene/types/nodeTypes';
import { setOpenScene } from './activeDocument';
import { animateCommands } from './commands/animateCommands';
import { backdropCommand } from './commands/backdropCommand';
import { clipboardCommands } from './commands/clipboardCommands';
import { CommandList } from './commands/CommandList';
import { createCommands } from './commands/createCommands';
import { editCommands } from './commands/editCommands';
import { fileCommands } from './commands/fileCommands';
import { helpCommands } from './commands/helpCommands';
import { exportCommands, pluginCommands } from './commands/pluginCommands';
import { renderCommands } from './commands/renderCommands';
import { makeEditableCommand } from './commands/makeEditableCommand';
import { treeCommands } from './commands/treeCommands';
import { ConsoleLog } from './ConsoleLog';
import { Drops } from './drops/Drops';
import { EditorPlugins } from './EditorPlugins';
import { FileServer } from './FileServer';
import { LineWarmer } from './LineWarmer';
import { NodeClipboard } from './NodeClipboard';
import { OpenScene, UNTITLED } from './OpenScene';
import { Recovery } from './recovery/Recovery';
import { SceneJournal } from './recovery/SceneJournal';
import { Settings } from './Settings';
import { SceneFiles } from './SceneFiles';
import type { Shell } from './Shell';
import { layoutCommands } from './workspace/layoutCommands';
import { Layouts } from './workspace/Layouts';
import { startTools } from './workspace/startTools';

/** The application, whatever shell it runs in. It outlives its window, so a reload loses nothing. */
export class Editor {
  readonly scene = new OpenScene();
  /** Start them before a file is opened, or its nodes become placeholders. */
  readonly plugins: EditorPlugins;
  readonly journal: SceneJournal;
  private readonly recovery: Recovery;
  private readonly log: ConsoleLog;
  private readonly stopLogging: Unsubscribe;
  private readonly dialogs = new DialogHost(this.scene);
  private readonly stopTools: () => Promise<void>;
  private readonly userAreas = new UserAreaHost(this.dialogs, this.scene);
  private readonly lineWarmer = new LineWarmer(this.scene);
  private readonly files = new FileServer();
  private readonly clipboard = new NodeClipboard();
  private readonly treeRequests = new Emitter<TreeRequest>();
  private readonly prompts: UserPrompts;
  private readonly pictures: PictureViewer;
  private readonly assets: SceneAssets;
  private readonly assetActions: AssetActions;
  private readonly services: AppServices & ValueServices & WorkspaceServices;

  constructor(
    private readonly shell: Shell,
    userData: string,
    namedPluginFolders: readonly string[] = [],
  ) {
    const { scene, files } = this;
    const prompts = (this.prompts = new UserPrompts(shell));
    const settings = new Settings(userData);
    const sceneFiles = new SceneFiles(scene, prompts, settings);
    this.journal = new SceneJournal(scene, prompts, userData);
    this.recovery = new Recovery(this.journal, sceneFiles, prompts);
    const log = (this.log = new ConsoleLog(prompts));
    this.stopLogging = pluginLog.subscribe((entry) => log.add(entry));
    this.plugins = new EditorPlugins(pluginFolders(userData, namedPluginFolders), scene, prompts);
    setOpenScene(scene);
    setPictureViewer((this.pictures = new PictureViewer(prompts)));
    this.assets = new SceneAssets(scene, files, prompts);
    this.assetActions = new AssetActions(scene, this.assets, sceneFiles, prompts);
    const engine = editorEngine(files, prompts);
    engines.editor = engine;
    const layouts = new Layouts(userData);
    this.stopTools = startTools(settings, userData, scene);
    const commands = new CommandList(
      () => [
        ...fileCommands(sceneFiles, this.assetActions, () => this.quit()),
        this.recovery.command,
        ...editCommands(scene),
        ...clipboardCommands(scene, this.clipboard),
        ...treeCommands(scene, this.treeRequests),
        makeEditableCommand(scene, prompts),
        ...createCommands(scene),
        backdropCommand(scene),
        ...animateCommands(scene),
        ...renderCommands({ scene, prompts }, sceneFiles, engine),
        ...exportCommands(sceneFiles),
        ...layoutCommands(layouts),
        ...helpCommands(prompts, userData),
        ...pluginCommands(scene),
        ...this.plugins.commands,
      ],
      [layouts.namesChanged, nodeTypes.changed, commandPlugins.changed, sceneFormatsChanged],
    );
    this.services = {
      settings,
      layouts,
      presets: new Presets(userData),
      valueClipboard: new ValueClipboard(),
      sceneFiles,
      commands,
      drops: new Drops(scene, sceneFiles, prompts, this.assets),
    };
    scene.replaced.subscribe(() => files.forgetLinkedImages());
    scene.gettingBusy.subscribe(() => prompts.announce('Updating the scene'));
    scene.statusChanged.subscribe(() => this.showTitle());
    this.showTitle();
  }

  /** Serves a window. The shell may add handlers of its own to the endpoint before it yields. */
  connect(port: Port): Endpoint {
    const window = new Endpoint(port);
    const { scene, files, prompts } = this;
    const context = { window, scene, files, prompts };
    window.failed.subscribe((error) => prompts.reportError(error));
    new AppManager(context, this.services);
    new WorkspaceManager(context, this.services, this.shell);
    new ObjectManager(context, this.treeRequests);
    new TakeManager(context);
    new OverrideManager(context);
    new LayerManager(context);
    new HistoryManager(context);
    const parameters = new ParameterManager(context, this.services);
    const { subjects } = parameters;
    new DialogManager(context, this.dialogs, parameters);
    new CustomGuiManager(context, this.dialogs, parameters);
    new UserAreaManager(context, this.userAreas, subjects);
    new AttributeManager(context, subjects);
    new ValueManager(context, parameters, this.services);
    new MaterialManager(context);
    new AssetManager(context, this.assets, this.assetActions);
    new TableManager(context, parameters);
    new TimelineManager(context, parameters);
    new ViewportManager(context);
    new TimeManager(context, () => parameters.typing);
    new PictureManager(context, this.pictures, this.services.sceneFiles);
    new ConsoleManager(context, this.log);
    queueMicrotask(() => window.start());
    return window;
  }

  /** Answers a request for `files/ID`. */
  fetchFile(request: Request): Promise<Response> {
    return this.files.respond(request);
  }

  /** Opens the first file and adds the rest to it. A failure is shown in the window. */
  async openFiles([first, ...rest]: readonly string[]): Promise<void> {
    const { sceneFiles } = this.services;
    const report = (error: unknown): void => this.prompts.reportError(error);
    if (first !== undefined) await sceneFiles.open(first).catch(report);
    for (const file of rest) await sceneFiles.merge(file).catch(report);
  }

  /** Offers the work that an earlier run left unsaved, if there is any. */
  async offerRecovery(): Promise<void> {
    await this.recovery.offer().catch((error: unknown) => this.prompts.reportError(error));
  }

  /** For a program that must end without asking. Unsaved changes stay in the journal. */
  async prepareToEnd(): Promise<void> {
    await Promise.allSettled([this.services.layouts.store(), this.finishWrites()]);
    await this.journal.stop();
  }

  /** Asks about unsaved changes, then leaves an empty scene. False if the user cancels. */
  async closeScene(): Promise<boolean> {
    await this.services.sceneFiles
      .replaceWith(new BaseDocument(), UNTITLED)
      .catch((error: unknown) => this.prompts.reportError(error));
    return this.scene.isBlank;
  }

  /** Asks about unsaved changes, then closes the shell unless the user cancels. */
  async quit(): Promise<void> {
    try {
      if (!(await this.services.sceneFiles.mayDiscard())) return;
      await Promise.all([this.services.layouts.store(), this.finishWrites()]);
      this.journal.discard();
      await this.journal.settled;
      this.shell.close();
    } catch (error) {
      this.prompts.reportError(error);
    }
  }

  /** Lets go of what the whole process shares: the registries and the log. */
  async dispose(): Promise<void> {
    this.lineWarmer.stop();
    this.clipboard.clear();
    this.assets.stop();
    this.dialogs.stop();
    this.pictures.stop();
    engines.editor = null;
    this.services.commands.stop();
    this.userAreas.stop();
    this.stopLogging();
    await this.finishWrites();
    await this.journal.stop();
    await this.plugins.stop();
  }

  /** Settings and the like are written in the background. */
  private async finishWrites(): Promise<void> {
    await this.stopTools();
    const { settings, presets, layouts } = this.services;
    await Promise.all([settings.settled, presets.settled, layouts.settled]);
  }

  private showTitle(): void {
    const { origin, isModified } = this.scene;
    this.shell.setTitle({ sceneName: origin.name, path: origin.path, isModified });
  }
}
