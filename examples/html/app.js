import 'appkit-elements';

const find = (selector) => document.querySelector(selector);
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const [menu, pullDown, control] = ['#folders', '[for=go]', 'ns-segmented-control'].map(find);
const [popUp, drawer, details] = ['ns-pop-up-button', 'ns-drawer', '#details'].map(find);

let folders;

function setFolder(name) {
  control.value = popUp.value = find('#folder').value = name;
}

function setFolders(names) {
  folders = names;
  menu.replaceChildren(...names.map((label) => create('ns-menu-item', { label })));
  pullDown.items = popUp.items = names.map((label) => ({ label }));
  control.replaceChildren(...names.map((label) => create('ns-segment', { label })));
  find('#count').textContent = `${names.length} folders`;
}

for (const each of [menu, pullDown]) {
  each.addEventListener('ns-menu-did-send-action', ({ detail }) => setFolder(detail.item.label));
}
for (const each of [control, popUp]) each.addEventListener('input', () => setFolder(each.value));
find('#add').addEventListener('click', () => setFolders([...new Set(folders).add('Archive')]));
find('#reverse').addEventListener('click', () => setFolders(folders.toReversed()));
find('#remove').addEventListener('click', () => setFolders(folders.slice(1)));
find('#archive').addEventListener('click', () => setFolder('Archive'));

details.addEventListener('change', () => (drawer.open = details.checked));
drawer.addEventListener('ns-drawer-will-open', () => (details.checked = true));
drawer.addEventListener('ns-drawer-will-close', () => (details.checked = false));

setFolder('Inbox');
setFolders(['Inbox', 'Drafts']);
