/** One value per page, so that two copies of the library on it agree. */
export function singleton<T>(name: string, create: () => T): T {
  const store = globalThis as Record<symbol, T | undefined>;
  return (store[Symbol.for(`appkit-elements.${name}`)] ??= create());
}
