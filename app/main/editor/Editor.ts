import '../builtins';
import '../files/builtinFormats';
import { Endpoint } from '../../shared/protocol/Endpoint';
import type { Port } from '../../shared/protocol/Port';
import { UserPrompts } from '../gui/UserPrompts';
import { AppManager, type AppServices } from '../managers/AppManager';
import { AttributeManager } from '../managers/attributes/AttributeManager';
import { MaterialManager } from '../managers/MaterialManager';
import { ObjectManager } from '../managers/objects/ObjectManager';
import { ViewportManager } from '../managers/viewport/ViewportManager';
import { createCommands } from './commands/createCommands';
import { editCommands } from './commands/editCommands';
import { fileCommands } from './commands/fileCommands';
import { Drops } from './drops/Drops';
import { FileServer } from './FileServer';
import { OpenScene } from './OpenScene';
import { Settings } from './Settings';
import { SceneFiles } from './SceneFiles';
import type { Shell } from './Shell';

/** The application, whatever shell it runs in. It outlives its window, so a reload loses nothing. */
export class Editor {
  readonly scene = new OpenScene();
  private readonly files = new FileServer();
  private readonly prompts: UserPrompts;
  private readonly services: AppServices;

  constructor(
    private readonly shell: Shell,
    userData: string,
  ) {
    const { scene, files } = this;
    const prompts = (this.prompts = new UserPrompts(shell));
    const settings = new Settings(userData);
    const sceneFiles = new SceneFiles(scene, prompts, settings);
    const commands = [
      ...fileCommands(sceneFiles, () => this.quit()),
      ...editCommands(scene),
      ...createCommands(scene),
    ];
    this.services = {
      settings,
      sceneFiles,
      commands,
      drops: new Drops(scene, sceneFiles, prompts, files),
    };
    scene.replaced.subscribe(() => files.forgetLinkedImages());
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
    new ObjectManager(context);
    new AttributeManager(context, this.services);
    new MaterialManager(context);
    new ViewportManager(context);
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

  /** Asks about unsaved changes, then closes the shell unless the user cancels. */
  async quit(): Promise<void> {
    try {
      if (!(await this.services.sceneFiles.mayDiscard())) return;
      await this.services.settings.settled;
      this.shell.close();
    } catch (error) {
      this.prompts.reportError(error);
    }
  }

  private showTitle(): void {
    const { origin, isModified } = this.scene;
    this.shell.setTitle({ sceneName: origin.name, path: origin.path, isModified });
  }
}
