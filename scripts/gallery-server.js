import { esbuildPlugin } from '@web/dev-server-esbuild';

export default {
  hostname: '127.0.0.1',
  nodeResolve: true,
  plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json', target: 'es2022' })],
  middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/') : next())],
};
