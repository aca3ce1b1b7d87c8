const SECRET = /^(WIN_)?CSC_|^APPLE_/;
const INSTALLED_MANUAL = 'file:///opt/Plinth/resources/manual/README.md';

/** The arguments and environment for electron-builder. It signs and notarises if it finds the secrets for that. */
export function builderCall(given) {
  // A workflow passes a secret that is not set as empty text, which electron-builder takes for a file's name.
  const env = Object.fromEntries(
    Object.entries(given).filter(([name, value]) => value !== '' || !SECRET.test(name)),
  );
  // A deb must name a home page.
  const homepage = env.GITHUB_REPOSITORY
    ? `${env.GITHUB_SERVER_URL}/${env.GITHUB_REPOSITORY}`
    : INSTALLED_MANUAL;
  const args = ['--publish=never', `--config.extraMetadata.homepage=${homepage}`];
  // Apple silicon runs nothing without a signature, and setting the fuses breaks Electron's own.
  if (!env.CSC_LINK && !env.CSC_NAME)
    args.push('--config.mac.identity=-', '--config.mac.notarize=false');
  return { args, env };
}
