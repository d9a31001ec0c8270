<script setup lang="ts">
import { PdfThumbnail, PdfViewer } from 'fapiao-viewer/vue';
import { Button, Dialog, Field, NavBar, Popup, showFailToast, showSuccessToast } from 'vant';
import { ref } from 'vue';
import { headers, invoiceUrl, listOrders, mailInvoice, type Order } from './shop';

const orders = ref<Order[]>([]);
const previewed = ref<Order>();
const mailed = ref<Order>();
const address = ref('');

listOrders().then(
  (all) => (orders.value = all),
  () => showFailToast('订单加载失败'),
);

// WeChat cannot save a file, so Download opens a guide. This puts a way out in it.
const guideActions = [{ label: '发送到邮箱', run: () => (mailed.value = previewed.value) }];

/** Returns whether the dialog may close. */
async function send(action: string): Promise<boolean> {
  if (action !== 'confirm') return true;
  if (!/^\S+@\S+\.\S+$/.test(address.value)) return (showFailToast('请填写邮箱地址'), false);
  return mailInvoice(mailed.value!, address.value).then(
    () => (showSuccessToast('已发送'), true),
    () => (showFailToast('发送失败，请重试'), false),
  );
}
</script>

<template>
  <NavBar title="我的订单" />
  <article v-for="order in orders" :key="order.id" class="order">
    <button class="preview" @click="previewed = order">
      <PdfThumbnail :src="invoiceUrl(order)" :http-headers="headers" :width="132" :alt="`订单 ${order.id} 的发票`" />
    </button>
    <div>
      <h2>{{ order.goods }}</h2>
      <p>{{ order.id }} · {{ order.date }}</p>
      <Button size="small" plain @click="mailed = order">发送到邮箱</Button>
    </div>
  </article>

  <Popup :show="Boolean(previewed)" position="bottom" class="popup" @click-overlay="previewed = undefined">
    <NavBar title="电子发票" right-text="关闭" @click-right="previewed = undefined" />
    <PdfViewer
      v-if="previewed"
      :src="invoiceUrl(previewed)"
      :http-headers="headers"
      :filename="`发票-${previewed.id}.pdf`"
      :guide-actions="guideActions"
    />
  </Popup>

  <Dialog
    :show="Boolean(mailed)"
    title="发送到邮箱"
    confirm-button-text="发送"
    show-cancel-button
    :before-close="send"
    @update:show="mailed = undefined"
  >
    <Field v-model.trim="address" type="email" label="邮箱" placeholder="name@example.com" />
  </Dialog>
</template>

<style>
body {
  background: #f7f8fa;
}
.order {
  display: flex;
  align-items: center;
  margin: 12px;
  padding: 12px;
  border-radius: 8px;
  background: #fff;
}
.order h2 {
  margin: 0;
  font-size: 16px;
}
.order p {
  margin: 4px 0 8px;
  color: #646566;
  font-size: 13px;
}
.preview {
  margin-right: 12px;
  padding: 0;
  border: 1px solid #ebedf0;
  background: none;
}
.popup {
  display: flex;
  flex-direction: column;
  height: 85%;
}
.popup pdf-viewer {
  flex: 1;
  height: auto;
}
</style>
