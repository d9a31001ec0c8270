module.exports = {
  projectName: 'invoices',
  framework: 'react',
  designWidth: 750,
  deviceRatio: { 750: 1 },
  compiler: { type: 'webpack5', prebundle: { enable: false } },
  sourceRoot: 'src',
  outputRoot: `dist/${process.env.TARO_ENV}`,
  copy: { patterns: process.env.TARO_ENV === 'h5' ? [{ from: 'public/', to: 'dist/h5/' }] : [] },
  h5: {
    publicPath: '/shop/invoices/',
    // webpack would otherwise put the viewer's fonts and engine in the root of dist.
    output: { assetModuleFilename: 'static/[name].[hash:8][ext]' },
  },
};
