import { z } from 'zod';
import { message } from './messageSpec';

/** The channel on which a page in a browser tells what main cannot see. */
export const PAGE = 'page';

export const BFM_PAGE_INTENT = 2100;

/** `asking` is to leave if the user agrees to the browser's question about unsaved changes. */
const intent = z.enum(['staying', 'leaving', 'asking']);

export type PageIntent = z.infer<typeof intent>;

export const PAGE_MESSAGES = {
  [BFM_PAGE_INTENT]: message({ intent }),
};
