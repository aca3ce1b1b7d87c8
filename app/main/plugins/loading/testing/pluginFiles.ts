import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const EXAMPLES = path.resolve('resources/plugins');

/** Saves as careful editors do: under another name, then renamed into place. */
export function saveFiles(folder: string, files: Record<string, string>): string {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(`${file}~`, text);
    renameSync(`${file}~`, file);
  }
  return folder;
}

/** A plugin with one command. Its `members` are on line 3. */
export const commandSource = (name: string, members = 'execute() {}', id = 'test.command') =>
  `import * as plinth from 'plinth';
plinth.registerCommandPlugin({ id: '${id}', name: '${name}',
${members}
});
`;

/** A format that holds one object's name a line. */
export const NAMES_FORMAT = `import { BaseDocument, BaseObject, Onull, registerSceneFormat } from 'plinth';
registerSceneFormat({
  name: 'Names',
  extensions: ['.NAMES'],
  async read(bytes) {
    const doc = new BaseDocument();
    for (const name of new TextDecoder().decode(bytes).split('\\n')) {
      if (name === 'bad') throw new Error('a bad name');
      const object = BaseObject.alloc(Onull);
      object.setName(name);
      object.insertUnderLast(doc.objects);
    }
    return { doc, warnings: [] };
  },
  async write(doc, path) {
    const content = [doc.getObjects().map((object) => object.getName()).join('\\n')];
    return { files: [{ path, content }], warnings: [] };
  },
});
`;
