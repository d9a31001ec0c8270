import { WebView } from '@tarojs/components';

/** A mini-program has no DOM, so it shows the H5 build, from one of its business domains. */
export default function Invoice() {
  return <WebView src="https://shop.example.com/shop/invoices/" />;
}
