<template>
  <main>
    <button id="first" @click="page = 1">First</button>
    <button id="next" @click="$refs.viewer.nextPage()">Next</button>
    <button id="save" @click="save">Save</button>
    <output>{{ page }} / {{ pages }}</output>
    <PdfViewer
      ref="viewer"
      v-model="page"
      src="invoice.pdf"
      style="height: 90vh"
      @load="pages = $event.detail.numPages"
    />
  </main>
</template>

<script>
import { download } from 'fapiao-viewer/download';
import { PdfViewer } from 'fapiao-viewer/vue2';

export default {
  components: { PdfViewer },
  data: () => ({ page: 1, pages: 0 }),
  methods: { save: () => download('invoice.pdf', { filename: '发票.pdf' }) },
};
</script>
