import { createSSRApp } from 'vue';
import App from './App.vue';

/** Takes over what `render` in server.ts wrote. */
export function start(container: Element) {
  createSSRApp(App).mount(container);
}
