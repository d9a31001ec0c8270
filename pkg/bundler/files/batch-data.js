export const data = () => ({

});
export const code = () => import('./batch-code.js').then((module) => module.default());
