export const data = () => ({

});
export const code = () => import('./slim-batch-code.js').then((module) => module.default());
