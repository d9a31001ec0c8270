// Prints a paper of papers.js on a canvas and photographs it badly: on a stack, creased, shaded, slanted, blurred and compressed.
import { PAPERS, seeded } from './papers.js';

const PER_MM = 10;
const canvasOf = (width, height) => new OffscreenCanvas(width, height).getContext('2d');

/** Runs in the browser. */
function print({ size: [across, down], paper = '#f6f3ea', marks }, wobble) {
  const [sheet, typed] = [0, 1].map(() => canvasOf(across * PER_MM, down * PER_MM));
  [sheet, typed].forEach((pen) => pen.scale(PER_MM, PER_MM));
  sheet.fillStyle = paper;
  sheet.fillRect(0, 0, across, down);
  sheet.globalCompositeOperation = 'multiply';
  for (const { x, y, size, color, words, turn = 0, box, seal, hole, modules, side, isTyped } of marks) {
    const pen = isTyped ? typed : sheet;
    pen.save();
    pen.fillStyle = pen.strokeStyle = color;
    pen.lineWidth = seal ? 0.8 : 0.25;
    pen.font = `${seal ? 3 : size}px "Noto ${isTyped ? 'Sans' : 'Serif'} CJK SC"`;
    pen.beginPath();
    if (box) pen.strokeRect(...box);
    else if (hole) {
      pen.globalCompositeOperation = 'destination-out';
      pen.arc(...hole, 0, 7);
      pen.fill();
    } else if (seal) {
      pen.ellipse(...seal, 0, 0, 7);
      pen.stroke();
      words.forEach((row, at) =>
        pen.fillText(row, seal[0] - pen.measureText(row).width / 2, seal[1] + 3 + 4 * (at - words.length / 2)),
      );
    } else if (modules) {
      const module = side / modules.length;
      modules.forEach((row, top) =>
        row.forEach(
          (isDark, left) => isDark && pen.fillRect(x + left * module, y + top * module, 1.2 * module, 1.2 * module),
        ),
      );
    } else {
      pen.translate(x, y);
      pen.rotate(turn);
      pen.fillText(words, 0, 0);
    }
    pen.restore();
  }
  // The printer's passes are shifted against each other, and its pins leave gaps.
  for (let top = 0; top < down; top += 0.3) typed.clearRect(0, top, across, 0.05);
  for (let top = 0; top < down; top += 2.5) {
    const shift = wobble * Math.sin(top * 7.3);
    sheet.drawImage(typed.canvas, 0, top * PER_MM, across * PER_MM, 2.5 * PER_MM, shift, top, across, 2.5);
  }
  return sheet.canvas;
}

/** Runs in the browser. The papers are of one size, the top one first, and each is moved `by` some millimetres. */
function pile(papers, wobble) {
  const [across, down] = [0, 1].map(
    (axis) => papers[0].size[axis] + 2 * Math.ceil(Math.max(...papers.map(({ by }) => Math.abs(by[axis])))),
  );
  const pen = canvasOf(across * PER_MM, down * PER_MM);
  Object.assign(pen, { shadowColor: '#0008', shadowBlur: PER_MM });
  for (const paper of papers.toReversed()) {
    const corner = [across, down].map((side, axis) => ((side - paper.size[axis]) / 2 + paper.by[axis]) * PER_MM);
    pen.drawImage(print(paper, wobble), ...corner);
  }
  return pen.getImageData(0, 0, across * PER_MM, down * PER_MM);
}

/** Runs in the browser. */
async function photograph(papers, camera) {
  const { width, height, fill, turn, slant, crease, shadow, desk, wood, blur, quality } = camera;
  const source = pile(papers, camera.wobble);
  const fine = canvasOf(2 * width, 2 * height);
  const picture = fine.createImageData(2 * width, 2 * height);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const reach = (a, b) => Math.abs(cos) * a + Math.abs(sin) * b;
  const scale =
    Math.max(reach(source.width, source.height) / width, reach(source.height, source.width) / height) / fill / 2;
  for (let at = 0; at < 4 * width * height; at++) {
    const [x, y] = [(at % (2 * width)) - width, Math.floor(at / (2 * width)) - height];
    const depth = scale / (1 + (slant[0] * x + slant[1] * y) / width);
    const u = (cos * x + sin * y) * depth + source.width / 2;
    const v = (cos * y - sin * x) * depth + source.height / 2 + crease * Math.abs(u - 0.4 * source.width);
    const from = 4 * ((v | 0) * source.width + (u | 0));
    const isPaper = u >= 0 && v >= 0 && u < source.width && v < source.height && source.data[from + 3] > 200;
    const ground = isPaper ? 0 : desk * (1 - wood * Math.sin(v / 5 + 4 * Math.sin(u / 190)) ** 4);
    const light =
      0.92 *
      (1 - shadow / (1 + Math.exp((0.6 * y - x + 0.2 * width) / 60))) *
      (isPaper && u < 0.4 * source.width ? 1 - 4 * crease : 1);
    const grain = ((Math.imul(at, 0x9e3779b1) >>> 27) - 16) / 2;
    for (let channel = 0; channel < 3; channel++)
      picture.data[4 * at + channel] = (isPaper ? source.data[from + channel] : ground - 14 * channel) * light + grain;
    picture.data[4 * at + 3] = 255;
  }
  fine.putImageData(picture, 0, 0);
  const photo = canvasOf(width, height);
  photo.filter = `blur(${blur}px)`;
  photo.drawImage(fine.canvas, 0, 0, width, height);
  const blob = await photo.canvas.convertToBlob({ type: 'image/jpeg', quality });
  return new Promise((resolve) =>
    Object.assign(new FileReader(), { onload: ({ target }) => resolve(target.result) }).readAsDataURL(blob),
  );
}

/** `page` is any page of a browser. `camera` overrides what the seed chooses. */
export async function photoOf(page, name, seed, camera = {}) {
  const random = seeded(seed);
  const { between, oneOf } = random;
  const { values, ...paper } = PAPERS[name](random);
  const chosen = {
    ...oneOf({ width: 1706, height: 1280 }, { width: 1920, height: 1440 }),
    fill: between(0.62, 0.92),
    turn: oneOf(0, 0, 0, 1, 2, 3) * (Math.PI / 2) + between(-0.1, 0.1),
    slant: [between(-0.05, 0.05), between(-0.07, 0.07)],
    crease: between(0, 0.02),
    shadow: between(0, 0.4),
    wobble: between(0, 0.15),
    blur: between(0.3, 0.8),
    quality: between(0.5, 0.8),
    desk: oneOf(70, 110, 170, 235),
    wood: oneOf(0, 0.3),
    beneath: name.startsWith('older') ? oneOf(0, 1, 2) : 0,
    ...camera,
  };
  // Of a sheet beneath, the top shows as far as its title, code and number, or the foot as far as its seal.
  const beneath = Array.from({ length: chosen.beneath }, () => ({
    ...PAPERS[name](random),
    by: [between(-14, 14), between(-22, 12)],
  }));
  const papers = [{ ...paper, by: [0, 0] }, ...beneath];
  const source = `{ const [PER_MM, canvasOf] = [${PER_MM}, ${canvasOf}]; ${print} ${pile}
    (${photograph})(${JSON.stringify(papers)}, ${JSON.stringify(chosen)}) }`;
  return { values, bytes: Buffer.from((await page.evaluate(source)).split(',')[1], 'base64') };
}
