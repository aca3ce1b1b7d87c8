/** In an installed app, what other programs must open lies beside the archive. */
export function unpackedPath(file: string): string {
  return file.replace(/([\\/]app\.asar)(?=[\\/])/, '$1.unpacked');
}
