export function hasDisplay(): boolean {
  const { platform, env } = process;
  return (
    platform === 'win32' || platform === 'darwin' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY)
  );
}
