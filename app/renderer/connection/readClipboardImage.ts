/** The clipboard's image, as a paste event would hold it. Null if there is none, or the page may not look. */
export async function readClipboardImage(): Promise<DataTransfer | null> {
  try {
    const item = (await navigator.clipboard.read()).find(({ types }) =>
      types.includes('image/png'),
    );
    if (!item) return null;
    const transfer = new DataTransfer();
    transfer.items.add(new File([await item.getType('image/png')], 'image.png'));
    return transfer;
  } catch {
    return null;
  }
}
