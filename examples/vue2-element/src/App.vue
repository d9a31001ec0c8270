<template>
  <main>
    <el-button @click="isOpen = true">查看发票</el-button>
    <el-dialog title="电子发票" :visible.sync="isOpen" width="90%" top="2vh">
      <el-button id="first" @click="page = 1">First</el-button>
      <el-button id="next" @click="$refs.viewer.nextPage()">Next</el-button>
      <output>{{ page }} / {{ pages }}</output>
      <PdfViewer
        ref="viewer"
        :page.sync="page"
        src="invoice.pdf"
        style="height: 75vh"
        @load="pages = $event.detail.numPages"
      />
    </el-dialog>
  </main>
</template>

<script>
export default { data: () => ({ isOpen: true, page: 1, pages: 0 }) };
</script>
