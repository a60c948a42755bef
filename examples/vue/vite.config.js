import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('ns-');

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
