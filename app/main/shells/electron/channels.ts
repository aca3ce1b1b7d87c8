/** The page has started, and takes the place of any page before it. */
export const CONNECT = 'plinth:connect';
export const PACKET = 'plinth:packet';
