<script setup lang="ts">
import { ElButton, ElCheckbox, ElInput, ElMessage, ElMessageBox, ElPopover } from 'element-plus';
import type { Edits, PagePoint, Placement } from 'fapiao-viewer';
import { PdfViewer, type PdfViewerInstance } from 'fapiao-viewer/vue';
import { computed, ref, shallowRef } from 'vue';

const viewer = ref<PdfViewerInstance>();
const page = ref(1);
const pages = ref(0);
const scale = ref(1);
const query = ref('');
const found = ref({ query: '', index: -1, total: 0 });

const comments = ref<(PagePoint & { text: string })[]>([]);
const isCommenting = ref(false);
const hasRead = ref(false);
const agrees = ref(false);

async function addComment(point: PagePoint) {
  if (!isCommenting.value) return;
  isCommenting.value = false;
  const options = { confirmButtonText: '添加', cancelButtonText: '取消' };
  const answer = await ElMessageBox.prompt('', '批注', options).catch(() => undefined);
  if (answer?.value) comments.value.push({ ...point, text: answer.value });
}

const seal = { source: 'seal.svg', widthMm: 42 };
const SEAL_PLACE: Placement = { page: 4, rect: [290, 170, 410, 290] };
const SIGNATURE_PLACE: Placement = { page: 4, rect: [250, 295, 420, 355] };
const edits = shallowRef<Edits>();
const isSigned = computed(() => edits.value?.marks.some(({ type }) => type === 'ink'));
const isSent = ref(false);

async function send() {
  try {
    const file = await viewer.value!.document!.save({ ...edits.value, flatten: true });
    // Upload `file` here.
    viewer.value!.markSaved();
    isSent.value = true;
    ElMessage.success(`已确认（${Math.ceil(file.size / 1024)} KB）`);
  } catch {
    ElMessage.error('未能生成文件，请重试');
  }
}

// A position in points becomes one in pixels, at any zoom.
const scaled = (points: number) => `calc(${points}px * var(--pdf-viewer-scale))`;
</script>

<template>
  <header>
    <ElButton :disabled="page <= 1" @click="viewer?.previousPage()">上一页</ElButton>
    <output id="page">{{ page }} / {{ pages }}</output>
    <ElButton :disabled="page >= pages" @click="viewer?.nextPage()">下一页</ElButton>
    <ElButton aria-label="缩小" @click="viewer?.zoomOut()">−</ElButton>
    <output id="zoom">{{ Math.round(scale * 100) }}%</output>
    <ElButton aria-label="放大" @click="viewer?.zoomIn()">+</ElButton>
    <ElInput v-model="query" class="search" placeholder="查找" @keyup.enter="viewer?.find(query)" />
    <template v-if="found.query">
      <output id="found">{{ found.index + 1 }} / {{ found.total }}</output>
      <ElButton @click="viewer?.findPrevious()">上一个</ElButton>
      <ElButton @click="viewer?.findNext()">下一个</ElButton>
    </template>
    <ElButton :type="isCommenting ? 'primary' : ''" @click="isCommenting = !isCommenting">批注</ElButton>
  </header>

  <main>
    <PdfViewer
      ref="viewer"
      v-model:page="page"
      v-model:edits="edits"
      src="contract.pdf"
      flow
      toolbar="none"
      deny="download print"
      :editable="isSent ? '' : 'ink stamp'"
      :class="{ commenting: isCommenting }"
      @load="pages = $event.detail.numPages"
      @zoomchange="scale = $event.detail.scale"
      @findchange="found = $event.detail"
      @pageclick="addComment($event.detail)"
      @reachend="hasRead = true"
    >
      <template #page="slot">
        <template v-for="({ page, x, y, text }, index) in comments" :key="index">
          <ElPopover v-if="page === slot.page" :content="text" trigger="click">
            <template #reference>
              <button class="pin" :style="{ left: scaled(x), top: scaled(y) }">{{ index + 1 }}</button>
            </template>
          </ElPopover>
        </template>
      </template>
    </PdfViewer>
  </main>

  <footer>
    <ElCheckbox v-model="agrees" :disabled="!hasRead">{{ hasRead ? '我已阅读并同意' : '请读到最后一页' }}</ElCheckbox>
    <ElButton :disabled="!agrees || isSent" @click="viewer?.sign(SIGNATURE_PLACE)">签字</ElButton>
    <ElButton :disabled="!agrees || isSent" @click="viewer?.placeStamp(seal, SEAL_PLACE)">盖章</ElButton>
    <ElButton type="primary" :disabled="!agrees || !isSigned || isSent" @click="send">确认</ElButton>
  </footer>
</template>

<style>
body {
  margin: 0;
  background: #f0f1f4;
  font:
    14px system-ui,
    sans-serif;
}

header,
footer {
  position: sticky;
  z-index: 1;
  display: flex;
  gap: 8px;
  align-items: center;
  box-sizing: border-box;
  height: 52px;
  padding: 0 16px;
  overflow-x: auto;
  background: #fff;
  box-shadow: 0 0 4px #0003;
  white-space: nowrap;
}

header {
  top: 0;
}

header .el-button + .el-button,
footer .el-button + .el-button {
  margin: 0;
}

header .search {
  flex: none;
  width: 160px;
  margin-left: auto;
}

footer {
  bottom: 0;
  justify-content: flex-end;
}

pdf-viewer {
  --pdf-viewer-sticky-top: 52px;
  --pdf-viewer-sticky-bottom: 52px;
}

.commenting::part(page) {
  cursor: crosshair;
}

.pin {
  position: absolute;
  width: 28px;
  height: 28px;
  border: 2px solid #fff;
  border-radius: 50%;
  background: #c45656;
  color: #fff;
  cursor: pointer;
  transform: translate(-50%, -50%);
}
</style>
