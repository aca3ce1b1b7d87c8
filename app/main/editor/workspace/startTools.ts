import { setLengthUnit } from '../../../shared/description/units';
import { Registrations } from '../../../shared/Registry';
import { registerSnapSettings } from '../../managers/viewport/registerSnapSettings';
import type { OpenScene } from '../OpenScene';
import type { Settings } from '../Settings';
import { registerPreferences } from './registerPreferences';
import { registerScriptManager } from './registerScriptManager';
import { ScriptRunner } from './ScriptRunner';

/** Registers the editor's own dialogs, as a plugin would, and applies the preferences that concern main. Returns the way to stop. */
export function startTools(
  settings: Settings,
  userData: string,
  scene: OpenScene,
): () => Promise<void> {
  const runner = new ScriptRunner(userData, scene);
  const registrations = new Registrations();
  registrations.record(() => {
    registerPreferences(settings);
    registerSnapSettings(settings);
    registerScriptManager(runner);
  });
  let shownUnit = settings.content.lengthUnit;
  const unsubscribe = settings.changed.subscribe(() => {
    if (settings.content.lengthUnit === shownUnit) return;
    setLengthUnit((shownUnit = settings.content.lengthUnit));
    scene.refreshed.emit(new Set());
  });
  const applyBudget = (): void =>
    scene.doc.history.setBudget(settings.content.undoMegabytes * 2 ** 20);
  const budgetWatches = [settings.changed, scene.replaced].map((each) =>
    each.subscribe(applyBudget),
  );
  return async () => {
    for (const stop of budgetWatches) stop();
    unsubscribe();
    registrations.withdraw();
    runner.stop();
    setLengthUnit('m');
    await runner.settled;
  };
}
