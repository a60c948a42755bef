const cleanups = [];
afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

/** Runs `cleanup` when the current test ends. */
export const afterTest = (cleanup) => cleanups.push(cleanup);

/** Collects `describe(event)` for each of these events until the test ends. */
export function record(target, types, describe = (event) => event.type) {
  const log = [];
  for (const type of [types].flat()) {
    const listener = (event) => log.push(describe(event));
    target.addEventListener(type, listener);
    afterTest(() => target.removeEventListener(type, listener));
  }
  return log;
}

/** Replaces a property until the test ends. */
export function replace(object, name, value) {
  const original = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { value, configurable: true, writable: true });
  afterTest(() => (original ? Object.defineProperty(object, name, original) : delete object[name]));
}

export function recordWarnings() {
  const warnings = [];
  replace(console, 'warn', (message) => warnings.push(message));
  return warnings;
}

/** Collects what is passed to `reportError`, which would otherwise fail the test. */
export function recordErrors() {
  const errors = [];
  replace(window, 'reportError', (error) => errors.push(error));
  return errors;
}

export function focused() {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active;
}

// The runner clones a failure to report it, and hangs on one that holds an element or a function.
afterEach(function () {
  const { err } = this.currentTest;
  const name = (_, value) => (value instanceof Node ? `<${value.nodeName} ${value.id}>` : value);
  for (const side of err ? ['actual', 'expected'] : []) err[side] = JSON.stringify(err[side], name);
});

export function zoomPage(zoom) {
  document.body.style.zoom = zoom;
  afterTest(() => (document.body.style.zoom = ''));
}
