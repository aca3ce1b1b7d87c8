import { Endpoint } from '../../shared/protocol/Endpoint';
import { openPort } from './shell';

/** The window's one connection to main. */
export const endpoint = new Endpoint(openPort());
