import { PlinthError } from '../../shared/PlinthError';
import type { DroppedFile } from '../../shared/protocol/appMessages';

const DATA_ADDRESS = /^data:image\/([a-z]+)[^,]*?(;base64)?,(.*)$/is;
const LONGEST_SHOWN = 80;

/** The image in a drag that holds no file. Nothing is fetched, so only a data: address will do. */
export function readWebImage(transfer: DataTransfer): DroppedFile {
  // An image inside a link gives the link's address in the list, and its own in the markup.
  const tag = /<img\s[^>]*?\bsrc="([^"]*)"/i.exec(transfer.getData('text/html'));
  const listed = transfer.getData('text/uri-list').split(/\r?\n/);
  const addresses = [...listed, tag?.[1] ?? ''].filter((line) => /^[^#]/.test(line));
  const found = addresses.map((address) => DATA_ADDRESS.exec(address)).find(Boolean);
  if (!found) {
    const [address = ''] = addresses;
    const shown = address.length > LONGEST_SHOWN ? `${address.slice(0, LONGEST_SHOWN)}…` : address;
    throw new PlinthError(
      'invalid-argument',
      address === ''
        ? 'The drag holds no file. Save the image and drop the file.'
        : `The drag holds only a web address (${shown}), and Plinth fetches nothing from the network. Copy the image and paste it, or save it and drop the file.`,
    );
  }
  const [, type = '', base64, payload = ''] = found;
  const escaped = payload.replace(/[^ -~]+/g, encodeURIComponent);
  const text = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  try {
    const bytes = Uint8Array.from(base64 ? atob(text) : text, (letter) => letter.charCodeAt(0));
    return { name: `Web image.${type.toLowerCase()}`, bytes };
  } catch {
    throw new PlinthError('damaged', 'The data: address of the dragged image is damaged');
  }
}
