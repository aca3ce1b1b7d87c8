/** Node reads extra certificates as it starts, which can triple its time and would flatter every ratio. */
export const PLAIN_NODE: NodeJS.ProcessEnv = { NODE_EXTRA_CA_CERTS: undefined };
