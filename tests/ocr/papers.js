// Fictional paper invoices and receipts, as marks in millimetres, each with the values that it bears.
import { encode } from 'uqr';

const [BLACK, BLUE, GREY, BROWN, GREEN, RED] = ['#222', '#2742a8', '#44485c', '#8a4b22', '#2f6b4a', '#d8282c'];
const SUPERVISION = ['全国统一发票监制章', '虚构省', '国家税务局监制'];
const PLACES = ['虚构', '示例', '样本', '假设'];
const TRADES = ['甲丰餐饮管理', '乙辰信息技术（华东）', '丙和建筑装饰工程', '丁源汽车服务', '戊光办公用品'];

export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + next() * (high - low);
  const oneOf = (...values) => values[Math.floor(next() * values.length)];
  return { between, oneOf, digits: (count) => Array.from({ length: count }, () => oneOf(...'0123456789')).join('') };
}

const yuan = (cents) => (cents / 100).toFixed(2);

function inCapitals(cents) {
  const spelt = [...String(cents)].map(
    (digit, at, all) => '零壹贰叁肆伍陆柒捌玖'[digit] + '分角圆拾佰仟万'[all.length - 1 - at],
  );
  const words = spelt
    .join('')
    .replace(/零[仟佰拾角]/g, '零')
    .replace(/零+/g, '零')
    .replace('零圆', '圆');
  return words
    .replace(/零?零分$/, '整')
    .replace(/零分$/, '整')
    .replace(/零整/, '整');
}

const text = (x, y, size, color, words) => ({ x, y, size, color, words });
const spelt = (date) => date.replace('-', '年').replace('-', '月') + '日';

function facts({ between, oneOf, digits }) {
  const name = () => `${oneOf(...PLACES)}${oneOf(...TRADES)}有限公司`;
  const [amount, rate] = [Math.round(10 ** between(3.3, 6.5)), oneOf(1, 3, 6, 9, 13)];
  const tax = Math.round((amount * rate) / 100);
  const date = `202${oneOf(2, 3, 4)}-0${oneOf(1, 4, 7, 9)}-${oneOf('05', 18, 26)}`;
  return { amount, tax, rate, date, buyer: name(), seller: name(), ids: [0, 1].map(() => `00000000TEST${digits(6)}`) };
}

/** A pre-printed VAT form, filled in by a dot-matrix printer that is off register. */
function older(random, hasCode) {
  const { between, oneOf, digits } = random;
  const { amount, tax, rate, date, buyer, seller, ids } = facts(random);
  const [code, number, isSpecial] = [`00000${digits(5)}`, digits(8), oneOf(true, false)];
  const [form, ink, dx, dy] = [isSpecial ? GREEN : BROWN, oneOf(BLUE, BLUE, GREY), between(-1, 2), between(-2, 2)];
  const [rows, checkCode] = [oneOf(1, 1, 2, 5), digits(20)];
  const label = (x, y, words) => text(x, y, 3.2, form, words);
  const typed = (x, y, words, size = 3.3) => ({ ...text(x + dx, y + dy, size, ink, words), isTyped: true });
  const column = (x, y, words) => [...words].map((word, at) => label(x, y + 5.5 * at, word));
  const party = (y, title, name, id) => [
    ...column(21.5, y + 2, title),
    ...['名　　　　称：', '纳税人识别号：', '地 址、电 话：', '开户行及账号：'].map((words, at) =>
      label(29, y + 5 * at, words),
    ),
    ...[name, id, `虚构市样本路${digits(2)}号 000-${digits(8)}`, `虚构银行示例支行 ${digits(16)}`].map((words, at) =>
      typed(54, y + 5 * at, words),
    ),
  ];
  const payload = `01,${isSpecial ? '01' : '04'},${code},${number},${yuan(amount)},${date.replaceAll('-', '')},${isSpecial ? '' : checkCode},0A1B,`;
  const marks = [
    ...[
      [19, 31, 201, 94],
      [19, 53, 201, 44],
      [19, 97, 201, 8],
      [27, 31, 108, 22],
      [27, 105, 108, 20],
      [70, 53, 24, 44],
      [106, 53, 19, 44],
      [145, 53, 29, 44],
      [186, 53, 34, 44],
    ].map((box) => ({ box, color: form })),
    text(85, 17, 6.6, form, `虚构增值税${isSpecial ? '专用' : '普通'}发票`),
    ...[
      text(46, 15, 5, BLACK, code),
      text(162, 16, 5.6, BLUE, `№ ${number}`),
      typed(198, 16, code, 2.8),
      typed(200, 21, number, 2.8),
    ],
    ...[label(168, 27, '开票日期：'), typed(186, 27, spelt(date)), text(105, 27, 5.5, form, '发　票　联')],
    ...(isSpecial ? [] : [typed(44, 28, `校验码 ${checkCode.replace(/\d{5}\B/g, '$& ')}`, 2.8)]),
    { ...text(17, 112, 2.6, form, '税总函[2016]000号虚构印务有限公司'), turn: -Math.PI / 2 },
    ...[...'第三联：发票联　购买方记账凭证'].map((word, at) => label(222, 50 + 3.8 * at, word)),
    ...[6, 234].flatMap((x) => Array.from({ length: 11 }, (_, at) => ({ hole: [x, 6.4 + 12.7 * at, 2] }))),
    ...column(136.5, 113, '备注'),
    typed(146, 109, oneOf('', `订单号 ${digits(10)}`, `${digits(8)} ${date.replace(/-\d+$/, '-01')}`)),
    ...party(36, '购买方', buyer, ids[0]),
    ...column(136.5, 38, '密码区'),
    ...[0, 1, 2, 3].map((row) =>
      typed(146, 36 + 4.6 * row, Array.from({ length: 27 }, () => oneOf(...'0123456789<>*+-/')).join(''), 3.8),
    ),
    ...Object.entries({
      '货物或应税劳务、服务名称': 24,
      规格型号: 75,
      单位: 97,
      数量: 112,
      单价: 131,
      金额: 156,
      税率: 177,
      税额: 199,
    }).map(([words, x]) => label(x, 57.5, words)),
    ...Array.from({ length: rows }, (_, row) => {
      const share = (sum) =>
        yuan(Math.floor((sum * (row + 1) ** 2) / rows ** 2) - Math.floor((sum * row ** 2) / rows ** 2));
      const cells = {
        21: '*虚构服务*样品',
        98: '个',
        120: '1',
        129: share(amount),
        158: share(amount),
        178: `${rate}%`,
        205: share(tax),
      };
      return Object.entries(cells).map(([x, words]) => typed(Number(x), 63 + 4.6 * row, words));
    }).flat(),
    ...[label(35, 95, '合　　　　计'), typed(154, 95, `¥${yuan(amount)}`), typed(202, 95, `¥${yuan(tax)}`)],
    ...[
      label(31, 102, '价税合计（大写）'),
      typed(74, 102, `ⓧ${inCapitals(amount + tax)}`),
      label(168, 102, '（小写）'),
      typed(182, 102, `¥${yuan(amount + tax)}`),
    ],
    ...party(109, '销售方', seller, ids[1]),
    ...[
      label(22, 130, '收款人：'),
      label(78, 130, '复核：'),
      label(122, 130, '开票人：'),
      typed(136, 130, '虚构人'),
      label(168, 130, '销售方：（章）'),
    ],
    { seal: [120, 16, 15, 10], color: RED, words: SUPERVISION },
    { seal: [between(165, 195), between(112, 124), 20, 15], color: RED, words: [seller, ids[1], '发票专用章'] },
    ...(hasCode
      ? [
          {
            modules: encode(payload, { border: 0, ecc: 'M' }).data,
            x: 21 + dx,
            y: 7 + dy,
            side: 20,
            color: ink,
            isTyped: true,
          },
        ]
      : []),
  ];
  const kind = isSpecial ? 'vat-special' : 'vat-ordinary';
  return { size: [240, 140], marks, values: { kind, code, number, date, buyer, seller, total: yuan(amount + tax) } };
}

/** A fully digital invoice from an office printer. */
function digital(random, hasCode) {
  const { amount, tax, rate, date, buyer, seller, ids } = facts(random);
  const number = `000000000000${random.digits(8)}`;
  const label = (x, y, words) => text(x, y, 3.1, '#7a1c14', words);
  const value = (x, y, words) => text(x, y, 3.1, BLACK, words);
  const party = (x, title, name, id) => [
    ...[...title].map((word, at) => label(x + 1.4, 35 + 3.8 * at, word)),
    ...[
      label(x + 7, 37, '名称：'),
      value(x + 16.5, 37, name),
      label(x + 7, 47, '统一社会信用代码/纳税人识别号：'),
      value(x + 56, 47, id),
    ],
  ];
  const payload = `01,32,,${number},${yuan(amount + tax)},${date.replaceAll('-', '')},,0A1B`;
  const marks = [
    ...[
      [4.5, 30, 201, 94],
      [4.5, 52, 201, 44],
      [4.5, 96, 201, 8],
      [10.5, 30, 94, 22],
    ].map((box) => ({ box, color: '#7a1c14' })),
    ...[
      text(68, 15, 7, '#7a1c14', '电子发票（普通发票）'),
      label(154, 14, '发票号码：'),
      value(169, 14, number),
      label(154, 20, '开票日期：'),
      value(169, 20, spelt(date)),
    ],
    ...party(4.5, '购买方信息', buyer, ids[0]),
    ...party(105, '销售方信息', seller, ids[1]),
    ...Object.entries({
      项目名称: 15,
      规格型号: 42,
      单位: 67,
      数量: 93,
      单价: 118,
      金额: 144,
      '税率/征收率': 157,
      税额: 196,
    }).map(([words, x]) => label(x, 56, words)),
    ...[
      value(6, 61, '*虚构服务*样品'),
      value(139, 61, yuan(amount)),
      value(163, 61, `${rate}%`),
      value(193, 61, yuan(tax)),
    ],
    ...[label(20, 94, '合　　　计'), value(137, 94, `¥${yuan(amount)}`), value(190, 94, `¥${yuan(tax)}`)],
    ...[
      label(16, 101, '价税合计（大写）'),
      value(60, 101, `ⓧ${inCapitals(amount + tax)}`),
      label(143, 101, '（小写）'),
      value(156, 101, `¥${yuan(amount + tax)}`),
    ],
    ...[
      label(19, 132, '开票人：'),
      value(32, 132, '虚构人'),
      { seal: [105, 16, 15, 10], color: RED, words: SUPERVISION },
    ],
    ...(hasCode
      ? [{ modules: encode(payload, { border: 0, ecc: 'M' }).data, x: 7, y: 6, side: 20, color: BLACK }]
      : []),
  ];
  return {
    size: [210, 140],
    marks,
    values: { kind: 'digital-ordinary', number, date, buyer, seller, total: yuan(amount + tax) },
  };
}

function railway(random) {
  const [{ date }, number, fare] = [
    facts(random),
    `${random.oneOf(...'ACHK')}0${random.digits(5)}`,
    `${random.digits(2).replace(/^0/, '1')}4.5`,
  ];
  const rows = [
    [5, 13, 5, '虚构东站'],
    [36, 13, 4.5, 'G0000'],
    [57, 13, 5, '示例西站'],
    [5, 21, 3.4, `${spelt(date)}08:15开`],
    [57, 21, 3.4, '05车12A号'],
    [5, 27, 3.6, `¥${fare}元`],
    [62, 27, 3.2, '二等座'],
    [5, 33, 3, '仅供报销使用'],
    [5, 40, 3.2, '0000000000****0000 虚构人'],
    [5, 51, 2.8, `00000310010318${number} JM`],
  ];
  const marks = [text(5, 6, 4, RED, number), ...rows.map(([x, y, size, words]) => text(x, y, size, BLACK, words))];
  return { size: [86, 54], paper: '#cfe6f4', marks, values: { kind: 'paper-rail', number, date, total: `${fare}0` } };
}

const numbered = (x, y, code, number) => [
  text(x, y, 3, BLACK, `发票代码 ${code}`),
  text(x, y + 5, 3, BLACK, `发票号码 ${number}`),
];

function taxi(random) {
  const [{ date }, code, number, fare] = [
    facts(random),
    `1000${random.digits(8)}`,
    random.digits(8),
    1300 + 100 * random.digits(2),
  ];
  const rows = {
    车号: 'A-00000',
    证号: '000000',
    日期: date,
    上车: '08:15',
    下车: '08:40',
    单价: '2.30',
    里程: '12.4',
    等候: '00:03:10',
    金额: `¥${yuan(fare)}`,
    燃油附加费: '¥1.00',
    实收金额: `¥${yuan(fare + 100)}`,
  };
  const marks = Object.entries(rows).flatMap(([label, value], at) => [
    text(3, 42 + 6 * at, 3, GREEN, label),
    { ...text(22, 43 + 6 * at, 3.2, BLUE, value), isTyped: true },
  ]);
  marks.push(text(4, 12, 3.6, GREEN, '虚构市出租汽车专用发票'), ...numbered(3, 26, code, number));
  return { size: [46, 115], marks, values: { kind: 'taxi', code, number, date, total: yuan(fare + 100) } };
}

function fixedAmount(random) {
  const [code, number, sum] = [`1000${random.digits(8)}`, random.digits(8), random.oneOf(500, 2000, 5000, 10000)];
  const marks = [
    text(22, 13, 5.5, GREEN, '虚构省通用定额发票'),
    ...numbered(14, 27, code, number),
    text(28, 50, 9, GREEN, inCapitals(sum).replace('圆', '元')),
    text(14, 62, 3, GREEN, '（加盖发票专用章有效）'),
    { seal: [48, 12, 13, 9], color: RED, words: SUPERVISION },
  ];
  return { size: [96, 70], marks, values: { kind: 'fixed-amount', code, number, total: yuan(sum) } };
}

export const PAPERS = {
  older: (random) => older(random, true),
  olderWithoutCode: (random) => older(random, false),
  digital: (random) => digital(random, true),
  digitalWithoutCode: (random) => digital(random, false),
  railway,
  taxi,
  fixedAmount,
};
