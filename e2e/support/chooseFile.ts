import { expect, type Page } from '@playwright/test';
import { isElectron } from './launchShell';

/** Answers the file chooser that is open or about to open. To save over a file, answer "Replace" afterwards. */
export async function chooseFile(page: Page, path: string): Promise<void> {
  if (isElectron) {
    await page.waitForFunction('window.answerChooser !== undefined');
    await page.evaluate(
      `window.answerChooser(${JSON.stringify(path)}); delete window.answerChooser`,
    );
    return;
  }
  const chooser = page.locator('.file-chooser');
  const name = chooser.getByRole('textbox', { name: /^(File name|Folder)$/ });
  await name.fill(path);
  await chooser.getByRole('button', { name: /^(Open|Save|Choose Folder)$/ }).click();
  // A question on top of the chooser hides it from roles too.
  await expect(name).toBeHidden();
}
