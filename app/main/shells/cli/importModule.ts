/** Built as a file of its own, because code that comes from V8's code cache cannot use `import()`. */
export function importModule(url: string): Promise<unknown> {
  return import(/* @vite-ignore */ url);
}
