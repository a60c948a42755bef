// Compiled against the installed package, with `save` listed in `Actions`.
import { defineCommands } from 'appkit-elements/commands';
import 'appkit-elements/menu';
import 'appkit-elements/pop-up-button';
import { sendAction } from 'appkit-elements/responder';

const menu = document.createElement('ns-menu');
const button = document.createElement('ns-pop-up-button');

defineCommands({ save: { label: 'Save' }, undo: { label: 'Undo' } });
sendAction('save');
menu.items = [{ action: 'save' }, { items: [{ action: 'copy' }] }];
button.action = 'save';

// @ts-expect-error Misspelt.
defineCommands({ save: { label: 'Save' }, svae: { label: 'Save' } });
// @ts-expect-error Misspelt.
sendAction('svae');
// @ts-expect-error Misspelt.
menu.items = [{ action: 'svae' }];
// @ts-expect-error Misspelt.
menu.items = [{ items: [{ action: 'svae' }] }];
// @ts-expect-error Misspelt.
button.action = 'svae';
