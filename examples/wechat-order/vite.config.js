import vue from '@vitejs/plugin-vue';
import { shopApi } from './shop-api.js';

const serveApi = (server) => void server.middlewares.use(shopApi);

export default {
  plugins: [vue(), { name: 'shop-api', configureServer: serveApi, configurePreviewServer: serveApi }],
  // By default, Vite writes syntax that old phones cannot read.
  build: { target: ['chrome69', 'safari13'] },
};
