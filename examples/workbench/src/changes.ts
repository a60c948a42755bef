const listeners = new Set<() => void>();

export function onChange(listener: () => void): void {
  listeners.add(listener);
}

/** Redraws what reports on the app's state: the file list, the panes' titles, the status bar. */
export function changed(): void {
  for (const listener of listeners) listener();
}
