// What is said while a picture's text is recognised.

const en = { recognizing: 'Reading the picture…', stopRecognizing: 'Stop' };
const zhCn: typeof en = { recognizing: '正在识别图片…', stopRecognizing: '停止' };
const zhTw: typeof en = { recognizing: '正在辨識圖片…', stopRecognizing: '停止' };
const ja: typeof en = { recognizing: '画像を読み取っています…', stopRecognizing: '中止' };

export const recognitionWords = { en, 'zh-CN': zhCn, 'zh-TW': zhTw, ja };
