<script setup>
import { PdfViewer } from 'fapiao-viewer/vue';
</script>

<template>
  <PdfViewer src="static/invoice.pdf" style="height: 100vh" />
</template>
