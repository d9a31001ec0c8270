/** `Blob.arrayBuffer` came only with Chromium 76 and iOS 14. */
export async function bytesOf(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await new Response(file).arrayBuffer());
}
