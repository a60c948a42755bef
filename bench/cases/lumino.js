export { CommandRegistry } from '@lumino/commands';
export { Menu } from '@lumino/widgets';
