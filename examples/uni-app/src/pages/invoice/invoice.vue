<script setup>
// #ifdef H5
import { PdfViewer } from 'fapiao-viewer/vue';
// #endif
</script>

<template>
  <!-- #ifdef H5 -->
  <PdfViewer src="static/invoice.pdf" style="height: 100vh" />
  <!-- #endif -->
  <!-- A mini-program has no DOM, so it shows the H5 build, from one of its business domains. -->
  <!-- #ifdef MP -->
  <web-view src="https://shop.example.com/shop/invoices/" />
  <!-- #endif -->
</template>
