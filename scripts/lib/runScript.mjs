/** Runs a script's work. A failure is printed as its message, with no stack. */
export async function runScript(work) {
  try {
    const [major, minor] = process.versions.node.split('.').map(Number);
    if (major < 20 || (major === 20 && minor < 19))
      throw new Error(`Plinth needs Node 20.19 or later; this is ${process.versions.node}.`);
    await work();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
