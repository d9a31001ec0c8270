// PaddlePaddle's PP-OCRv6 models (Apache-2.0), each fixed to one commit of its repository.

export const HUB = 'https://huggingface.co';

export interface ModelFile {
  /** Its path in the folder of models. */
  name: string;
  /** Its path on the hub. */
  source: string;
  sha256: string;
}

function filesOf(size: string, commits: Record<'det' | 'rec', string>, digests: Record<string, string>): ModelFile[] {
  return Object.entries(digests).map(([name, sha256]) => {
    const [part, file] = name.split('/') as ['det' | 'rec', string];
    return { name, source: `PaddlePaddle/PP-OCRv6_${size}_${part}_onnx/resolve/${commits[part]}/${file}`, sha256 };
  });
}

export const MODELS = new Map([
  [
    'tiny',
    filesOf(
      'tiny',
      { det: '2ba1506c0380b8f0b03dd142459aac66d4421f6c', rec: '2612ab37152ae0a677521bae4e1e3d4fb4cf7c30' },
      {
        'det/inference.onnx': '193bab7a04fca699a6c82e6abb5b81bdb28177f0abd4062552b04908dafb19f8',
        'rec/inference.onnx': '9ef676d6ed3c88256a2d92c640c44f25b0c40947e111b14b8be8f594091563e6',
        'rec/inference.yml': '66170210bad538e83fff3c4a3867e547d6bf20b50d64b20347c4b913f3034ea1',
      },
    ),
  ],
  [
    'small',
    filesOf(
      'small',
      { det: '28fe5895c24fd108c19eb3e8479f4ab385fbfc62', rec: 'b8f84f0b80c529de40b4fbb3544b84fa7233a513' },
      {
        'det/inference.onnx': 'd73e0058b7a8086bbd57f3d10b8bcd4ff95363f67e06e2762b5e814fe9c9410e',
        'rec/inference.onnx': '5435fd747c9e0efe15a96d0b378d5bd157e9492ed8fd80edf08f30d02fa24634',
        'rec/inference.yml': 'ab078671bb49f06228eadccd34f1bb501e157f7a047095ffb943ba81512c77d1',
      },
    ),
  ],
]);
