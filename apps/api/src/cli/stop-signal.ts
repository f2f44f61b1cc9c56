/** Resolves at SIGINT or SIGTERM, or when the launcher that started this process has gone. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    // They stay for later signals: npm passes on the Ctrl+C that this process has already had.
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
  });
}
