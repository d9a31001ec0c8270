// The rules of ISO 32000's chapters on graphics, colour, images, transparency and text, a few to a page.
import { fontOf, tablesOf } from '../../fonts/font-file.js';
import { Page, SIDE } from './page.js';

const D50 = '/WhitePoint [0.9642 1 0.8249]';
const ramp = (from, to, exponent = 1) => `<< /FunctionType 2 /Domain [0 1] /N ${exponent} /C0 [${from}] /C1 [${to}] >>`;
const calculator = (page, inputs, program) =>
  page.addStream(`{ ${program} }`, `/FunctionType 4 /Domain [${'0 1 '.repeat(inputs)}] /Range [0 1 0 1 0 1]`);

/** From one input to red, green and blue. */
const FUNCTIONS = {
  exponential: (page) => ramp(page.levels(3), page.levels(3), page.oneOf(1, 1, 2, 0.5)),
  stitched: (page) =>
    `<< /FunctionType 3 /Domain [0 1] /Bounds [${page.between(0.2, 0.8)}] /Encode [${page.oneOf('0 1 0 1', '1 0 0 0.5')}] /Functions [${ramp(page.levels(3), page.levels(3))} ${ramp(page.levels(3), page.levels(3))}] >>`,
  sampled(page) {
    const bits = page.oneOf(4, 8, 16);
    const extra = page.oneOf('', '/Encode [3 0]', '/Decode [1 0 0 0.5 0 1]');
    return page.addStream(
      page.bytes((12 * bits) / 8),
      `/FunctionType 0 /Domain [0 1] /Range [0 1 0 1 0 1] /Size [4] /BitsPerSample ${bits} ${extra}`,
    );
  },
  calculator: (page) =>
    calculator(
      page,
      1,
      page.oneOf(
        'dup 1 exch sub 0.5',
        'dup dup mul 1 index sqrt',
        'dup 0.5 gt { 1 0 } { 0 1 } ifelse 3 1 roll',
        'dup 90 mul sin 1 index 2 mul 1 sub abs',
      ),
    ),
};

/** Each gives the space, its number of components, and a colour in it. */
const SPACES = {
  gray: (page) => ['/DeviceGray', 1, page.levels(1)],
  rgb: (page) => ['/DeviceRGB', 3, page.levels(3)],
  cmyk: (page) => ['/DeviceCMYK', 4, `${page.levels(3)} 0`],
  calGray: (page) => [`[/CalGray << ${D50} /Gamma 2.2 >>]`, 1, page.levels(1)],
  calRgb: (page) => [`[/CalRGB << ${D50} /Gamma [2.2 2.2 2.2] >>]`, 3, page.levels(3)],
  // With another range, both engines disregard it in images, against the standard.
  lab: (page) => [
    `[/Lab << ${D50} /Range [-128 127 -128 127] >>]`,
    3,
    `${page.between(30, 90)} ${page.between(-40, 40)} ${page.between(-40, 40)}`,
  ],
  brokenProfile: (page) => [`[/ICCBased ${page.addStream('none', '/N 3 /Alternate /DeviceRGB')}]`, 3, page.levels(3)],
  indexed: (page) => [`[/Indexed /DeviceRGB 255 <${page.bytes(768).toString('hex')}>]`, 1, page.oneOf(0, 1, 7, 255)],
  indexedInks: (page) => [
    `[/Indexed [/Separation /Spot /DeviceRGB ${ramp('1 1 1', page.levels(3))}] 255 ${page.addStream(page.bytes(256))}]`,
    1,
    page.oneOf(0, 3, 200),
  ],
  separation: (page) => [`[/Separation /Spot /DeviceRGB ${page.pick(FUNCTIONS)}]`, 1, page.levels(1)],
  allInks: (page) => [`[/Separation /All /DeviceGray ${ramp(1, 0)}]`, 1, page.levels(1)],
  noInk: (page) => [`[/Separation /None /DeviceGray ${ramp(1, 0)}]`, 1, page.levels(1)],
  deviceN: (page) => [
    `[/DeviceN [/A ${page.oneOf('/B', '/None')}] /DeviceRGB ${calculator(page, 2, '0.5')}]`,
    2,
    page.levels(2),
  ],
};

function shading(page) {
  const colors = () => `/ColorSpace /DeviceRGB /Function ${page.pick(FUNCTIONS)}`;
  const ends = () => `/Extend [${page.oneOf(true, false)} ${page.oneOf(true, false)}]`;
  const mesh = (type, data, entries) =>
    page.addStream(
      Buffer.from(data),
      `/ShadingType ${type} /ColorSpace /DeviceRGB /BitsPerCoordinate 8 /BitsPerComponent 8 /Decode [0 120 0 120 0 1 0 1 0 1] ${entries} ${extra}`,
    );
  const extra = page.maybe(0.3, {
    background: () => `/Background [${page.levels(3)}]`,
    shadingBox: () => '/BBox [20 30 90 100]',
  });
  const rgb = () => [...page.bytes(3)];
  return page.pick({
    axial: () => `<< /ShadingType 2 ${colors()} /Coords [30 ${page.between(20, 60)} 90 70] ${ends()} ${extra} >>`,
    axialDomain: () => `<< /ShadingType 2 ${colors()} /Domain [0.2 0.7] /Coords [20 20 100 70] ${ends()} ${extra} >>`,
    functionList: () =>
      `<< /ShadingType 2 /ColorSpace /DeviceRGB /Function [${ramp(0, 1)} ${ramp(1, 0)} ${ramp(0.5, 0.2)}] /Coords [10 0 110 0] ${extra} >>`,
    radial: () =>
      `<< /ShadingType 3 ${colors()} /Coords [${page.between(30, 90)} 60 ${page.oneOf(0, 10, 45)} 60 60 ${page.oneOf(20, 40)}] ${ends()} ${extra} >>`,
    byPosition: () =>
      `<< /ShadingType 1 /ColorSpace /DeviceRGB /Matrix [90 10 0 90 10 10] /Function ${calculator(page, 2, '0.3')} ${extra} >>`,
    triangles: () =>
      mesh(
        4,
        [0, 20, 20, ...rgb(), 0, 240, 30, ...rgb(), 0, 30, 230, ...rgb(), 1, 250, 250, ...rgb()],
        '/BitsPerFlag 8',
      ),
    lattice: () =>
      mesh(5, [20, 20, ...rgb(), 240, 30, ...rgb(), 30, 230, ...rgb(), 250, 250, ...rgb()], '/VerticesPerRow 2'),
  });
}

const matrix = (page) =>
  page.maybe(0.6, {
    shrunk: () => '/Matrix [0.8 0 0 0.8 10 5]',
    turned: () => '/Matrix [0 1 -1 0 120 0]',
    slanted: () => '/Matrix [1 0.2 0 1 0 -10]',
  });
const tiling = (page, type, content) =>
  page.name(
    'Pattern',
    page.addStream(
      content,
      `/PatternType 1 /PaintType ${type} /TilingType 1 /Resources SHARED /BBox [0 0 30 30] ${page.oneOf('/XStep 30 /YStep 30', '/XStep 40 /YStep 60', '/XStep 40 /YStep -40')} ${matrix(page)}`,
    ),
  );

/** Operators that set the filling colour. */
const INKS = {
  device: (page) => page.oneOf(`${page.levels(1)} g`, `${page.levels(3)} rg`, `${page.levels(3)} rg`),
  space(page) {
    const [space, , color] = page.pick(SPACES);
    return `${page.name('ColorSpace', space)} cs ${color} scn`;
  },
  initialColor: (page) => `1 0 0 rg ${page.name('ColorSpace', page.pick(SPACES)[0])} cs`,
  extraOperands: (page) =>
    `${page.oneOf(`/DeviceGray cs ${page.levels(3)}`, `/DeviceRGB cs ${page.levels(4)}`)} ${page.oneOf('sc', 'scn')}`,
  outOfRange: (page) => `${page.oneOf('1.5 -1 0.5 rg', '255 0 128 rg', '-0.5 g')}`,
  defaultSpace(page) {
    page.name('ColorSpace', `[/Separation /Spot /DeviceRGB ${ramp('1 0 0', '0 0 1')}]`, 'DefaultGray');
    return page.oneOf('0.3 g', '/DeviceGray cs 0.3 sc');
  },
  tiling: (page) =>
    `/Pattern cs ${tiling(page, 1, `${page.oneOf('', `${page.levels(3)} rg`)} 0 0 20 40 re f ${page.levels(3)} rg 10 10 20 10 re f`)} scn`,
  uncolored: (page) =>
    `${page.name('ColorSpace', '[/Pattern /DeviceRGB]')} cs ${page.levels(3)} ${tiling(page, 2, '0 0 20 20 re f 8 w 26 0 m 26 30 l S')} scn`,
  shadingPattern: (page) =>
    `/Pattern cs ${page.name('Pattern', `<< /PatternType 2 /Shading ${shading(page)} ${matrix(page)} >>`)} scn`,
};
const forStroking = (operators) => operators.replace(/\b(g|rg|cs|scn|sc)\b/g, (word) => word.toUpperCase());

const BLENDS =
  'Multiply Screen Overlay Darken Lighten ColorDodge ColorBurn HardLight SoftLight Difference Exclusion Hue Saturation Color Luminosity';
const form = (page, content, entries) => page.addStream(content, `/Subtype /Form /Resources SHARED ${entries}`);

function softMask(page, kind, entries = '') {
  const content = `${page.oneOf('1 g', '0.6 g', '0 1 0 rg')} 0 0 70 ${SIDE} re f ${page.parameters('/ca 0.5')} 1 g 50 40 70 40 re f`;
  const group = form(
    page,
    content,
    `/BBox [10 10 110 100] ${matrix(page)} /Group << /S /Transparency /CS /DeviceRGB >>`,
  );
  return page.parameters(`/SMask << /S /${kind} /G ${group} ${entries} >>`);
}

const STATES = {
  opacity: (page) => page.parameters(`/ca ${page.between(0.2, 0.8)} /CA ${page.between(0.2, 0.8)}`),
  sameOpacity: (page) => page.parameters('/ca 0.5 /CA 0.5'),
  blend: (page) => page.parameters(`/BM /${page.oneOf(...BLENDS.split(' '))}`),
  blendList: (page) => page.parameters('/BM [/Multiply /Normal]'),
  alphaMask: (page) => softMask(page, 'Alpha'),
  luminosityMask: (page) => softMask(page, 'Luminosity'),
  maskBackdrop: (page) => softMask(page, 'Luminosity', `/BC [${page.levels(3)}]`),
  maskTransfer: (page) => softMask(page, page.oneOf('Alpha', 'Luminosity'), `/TR ${ramp(1, 0.2)}`),
  maskThenMove: (page) => `${softMask(page, 'Luminosity')} 1 0 0 1 15 -10 cm`,
  maskEnded: (page) => `${softMask(page, 'Alpha')} ${page.parameters('/SMask /None')}`,
  clip: (page) => `10 10 m 110 30 l 60 115 l h 40 40 30 30 re ${page.oneOf('W', 'W*')} n`,
  textClip: (page) => `BT ${font(page)} 110 Tf 7 Tr 10 20 Td (H) Tj ET 0 Tr`,
  slanted: () => '0.8 0.3 -0.3 0.8 30 -5 cm',
  transform: (page) => `${page.oneOf('-1 0 0 1 120 0', '1 0 0 0.5 0 30')} cm`,
};

const LINES = {
  cap: (page) => `${page.oneOf(1, 2)} J`,
  join: (page) => `${page.oneOf(1, 2)} j`,
  miter: (page) => `${page.oneOf(1, 1.5, 3)} M`,
  dash: (page) => `${page.oneOf('[20] 0', '[25 10] 12', '[20 15 5] 30', '1 J [0 25] 0', '[20 10] 100')} d`,
  lineParameters: (page) => page.parameters('/LW 16 /LC 1 /LJ 2 /D [[30 25] 5]'),
};

const PATHS = {
  star: () => '60 110 m 90 15 l 10 75 l 110 75 l 30 15 l',
  curves: () => '20 20 m 20 110 100 110 100 60 c 90 20 60 40 v 50 10 30 30 y',
  rectangles: () => '20 20 80 80 re 80 40 -40 40 re',
  afterClose: () => '20 20 m 100 20 l 60 60 l h 20 100 l 100 100 l',
  dots: () => '1 J 30 30 m 30 30 l',
};

/** Each letter is a block, since the engines' own typefaces differ in shape. */
const BLOCKS = fontOf(tablesOf({ family: 'Block', characters: 'EH ', box: [100, 0, 600, 700] }));
function font(page) {
  const descriptor = `/FontDescriptor << /Flags 32 /FontName /Block /FontFile2 ${page.addStream(BLOCKS)} >>`;
  const widths = `/FirstChar 32 /LastChar 72 /Widths [${'700 '.repeat(41)}]`;
  return page.name(
    'Font',
    page.add(
      `<< /Type /Font /Subtype /TrueType /BaseFont /Block /Encoding /WinAnsiEncoding ${widths} ${descriptor} >>`,
    ),
  );
}

function type3(page) {
  const glyph = page.pick({
    coloredGlyph: () => `1000 0 d0 ${page.oneOf('', '0 0.6 0 rg')} 0 0 700 700 re f`,
    shapeGlyph: () => '1000 0 0 0 800 800 d1 1 0 0 rg 0 0 m 800 0 l 400 800 l f',
    strokedGlyph: () => '1000 0 0 0 900 900 d1 200 w 100 100 600 600 re S',
    bitmapGlyph: () =>
      `1000 0 0 0 800 800 d1 800 0 0 800 0 0 cm BI /W 16 /H 16 /IM true /F /AHx ID ${'0000'.repeat(8)}${'00ff'.repeat(8)}> EI`,
  });
  const shape = `/FontBBox [0 0 1000 1000] /FontMatrix [0.001 0 0 0.001 0 0] /FirstChar 32 /LastChar 72 /Widths [${'900 '.repeat(41)}]`;
  return page.name(
    'Font',
    page.add(
      `<< /Type /Font /Subtype /Type3 ${shape} /Encoding << /Differences [69 /a 72 /a] >> /CharProcs << /a ${page.addStream(glyph)} >> >>`,
    ),
  );
}

const TEXT_STATES = {
  spacing: (page) => `${page.between(-5, 12)} Tc ${page.between(-10, 10)} Tw`,
  stretch: (page) => `${page.oneOf(60, 130)} Tz 4 Tc`,
  rise: (page) => `${page.between(-15, 15)} Ts`,
  mode: (page) => `3 w ${page.oneOf(1, 2, 3)} Tr`,
};

/** Pictures of 4 by 4 pixels. */
function picture(page, entries = '') {
  const [space, channels] = page.pick(SPACES);
  const isIndexed = space.startsWith('[/Indexed');
  const bits = page.oneOf(1, 2, 4, 8, 8, isIndexed ? 8 : 16);
  const range = isIndexed ? `${2 ** bits - 1} 0` : page.oneOf('1 0 ', '0.2 0.8 ').repeat(channels);
  const decode = space.includes('Lab') ? '' : page.maybe(0.25, { decode: () => `/Decode [${range}]` });
  const key = `/Mask [${`0 ${Math.floor(2 ** bits * 0.7)} `.repeat(channels)}]`;
  const data = page.bytes(4 * Math.ceil((4 * channels * bits) / 8));
  page.features.push(`${bits} bits`);
  return page.addStream(
    data,
    `/Subtype /Image /Width 4 /Height 4 /ColorSpace ${space} /BitsPerComponent ${bits} ${decode} ${entries.replace('KEY', key)}`,
  );
}
const stencil = (page) =>
  page.addStream(
    page.bytes(4),
    `/Subtype /Image /Width 2 /Height 4 /ImageMask true ${page.oneOf('', '/Decode [1 0]')}`,
  );
function opacities(page, entries = '') {
  const bits = page.oneOf(1, 4, 8, 8, 16);
  return page.addStream(
    page.bytes(4 * Math.ceil(bits / 2)),
    `/Subtype /Image /Width 4 /Height 4 /ColorSpace /DeviceGray /BitsPerComponent ${bits} ${entries}`,
  );
}
const IMAGES = {
  picture,
  stencil,
  colorKey: (page) => picture(page, 'KEY'),
  explicitMask: (page) => picture(page, `/Mask ${stencil(page)}`),
  ownMask: (page) => picture(page, `/SMask ${opacities(page, page.oneOf('', '/Decode [1 0]'))}`),
  bothMasks: (page) => picture(page, `/SMask ${opacities(page)} /Mask ${stencil(page)}`),
};

const inks = (page) => `${page.pick(INKS)} ${page.levels(3)} RG`;
const text = (page, name) =>
  `BT ${name} 50 Tf ${page.maybe(0.6, TEXT_STATES)} 50 TL 8 64 Td ${page.oneOf('(H E) Tj', '[(H) -300 (E)] TJ', "(H) Tj (EH) '", '5 3 (E H) "')} ET`;
const MARKS = {
  fill: (page) => `${inks(page)} ${page.pick(PATHS)} ${page.oneOf('f', 'f*')}`,
  stroke: (page) =>
    `${forStroking(page.pick(INKS))} 12 w ${page.maybe(0.6, LINES)} ${page.pick(PATHS)} ${page.oneOf('S', 's')}`,
  fillAndStroke: (page) => `${inks(page)} 14 w ${page.pick(PATHS)} ${page.oneOf('B', 'b*')}`,
  shading: (page) => `${page.name('Shading', shading(page))} sh`,
  image: (page) => `${page.pick(INKS)} 96 0 0 96 12 12 cm ${page.name('XObject', page.pick(IMAGES))} Do`,
  inlineImage: (page) =>
    `96 0 0 96 12 12 cm BI /W 2 /H 2 /BPC 8 /CS ${page.oneOf('/RGB', page.name('ColorSpace', '/DeviceRGB'))} /F /AHx ID ${page.bytes(12).toString('hex')}> EI`,
  text: (page) => `${inks(page)} ${text(page, font(page))}`,
  // Neither engine paints a Type 3 glyph with a pattern.
  drawnText: (page) => `${INKS.device(page)} ${text(page, type3(page))}`,
};

function group(page, depth) {
  const attributes = page.pick({
    plainForm: () => '',
    transparencyGroup: () => '/Group << /S /Transparency >>',
    isolated: () => '/Group << /S /Transparency /I true >>',
    knockout: () => `/Group << /S /Transparency /K true /I ${page.oneOf(true, false)} >>`,
  });
  const content = `${page.oneOf('', '0 0.5 1 rg')} 0 50 ${SIDE} 30 re f ${mark(page, depth + 1)}`;
  return `${page.levels(3)} rg ${page.name('XObject', form(page, content, `/BBox [5 5 110 105] ${matrix(page)} ${attributes}`))} Do`;
}

function mark(page, depth) {
  const state = `${page.maybe(0.6, STATES)} ${page.maybe(0.2, STATES)}`;
  return `q ${state} ${depth < 2 && page.random() < 0.25 ? group(page, depth) : page.pick(MARKS)} Q`;
}

/** @returns {{ pdf: Buffer, features: string[] }} */
export function generatedPage(seed) {
  const page = new Page(seed);
  const backdrop = `q ${page.levels(3)} rg 0 0 60 90 re f ${page.levels(3)} rg 60 0 60 60 re f Q`;
  const content = `${backdrop} ${mark(page, 0)}`;
  const entries = page.maybe(0.15, {
    pageGroup: () => `/Group << /S /Transparency /CS /DeviceRGB /I ${page.oneOf(true, false)} >>`,
    rotated: () => `/Rotate ${page.oneOf(90, -90, 540)}`,
  });
  return { pdf: page.finish(content, entries), features: page.features };
}
