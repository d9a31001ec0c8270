<script setup lang="ts">
import { PdfViewer, type PdfViewerInstance } from 'fapiao-viewer/vue';
import { ref } from 'vue';

const viewer = ref<PdfViewerInstance>();
const page = ref(1);
const pages = ref(0);
</script>

<template>
  <button id="first" @click="page = 1">First</button>
  <button id="next" @click="viewer?.nextPage()">Next</button>
  <output>{{ page }} / {{ pages }}</output>
  <PdfViewer
    ref="viewer"
    v-model:page="page"
    src="invoice.pdf"
    class="invoice"
    @load="pages = $event.detail.numPages"
  />
</template>

<style>
.invoice {
  height: 90vh;
}
</style>
