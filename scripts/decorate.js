/** Stands in for tslib, of which only this is used, and only for `@reflect`. Null marks an accessor. */
export function __decorate([decorator], prototype, name, descriptor) {
  decorator(prototype, name, descriptor === null);
}
