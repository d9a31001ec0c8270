<script setup>
import { PdfViewer } from 'fapiao-viewer/vue';
</script>

<template>
  <PdfViewer src="invoice.pdf" style="height: 95vh" />
</template>
