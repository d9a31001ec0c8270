import Button from 'element-ui/lib/button';
import Dialog from 'element-ui/lib/dialog';
import 'element-ui/lib/theme-chalk/index.css';
import { PdfViewer } from 'fapiao-viewer/vue';
import Vue from 'vue';
import App from './App.vue';

Vue.use(Button).use(Dialog).component('PdfViewer', PdfViewer);
new Vue({ el: '#app', render: (h) => h(App) });
