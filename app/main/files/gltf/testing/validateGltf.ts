import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';

interface Validator {
  validateBytes(
    bytes: Uint8Array,
    options: { maxIssues: number; externalResourceFunction(uri: string): Promise<Uint8Array> },
  ): Promise<{ issues: { messages: { code: string; severity: number; pointer?: string }[] } }>;
}

const ERROR_SEVERITY = 0;
// The package has no types.
const validator = createRequire(import.meta.url)('gltf-validator') as Validator;

/** The errors that Khronos's validator finds in a .glb or a .gltf and its side files. */
export async function validateGltf(filePath: string): Promise<string[]> {
  const read = async (file: string): Promise<Uint8Array> => new Uint8Array(await readFile(file));
  const { issues } = await validator.validateBytes(await read(filePath), {
    maxIssues: 0,
    externalResourceFunction: (uri) =>
      read(path.join(path.dirname(filePath), decodeURIComponent(uri))),
  });
  return issues.messages
    .filter(({ severity }) => severity === ERROR_SEVERITY)
    .map(({ code, pointer = '' }) => `${code} ${pointer}`);
}
