export default {
  entry: './src/main.tsx',
  output: { path: `${process.cwd()}/public/dist` },
  module: { rules: [{ test: /\.tsx$/, loader: 'esbuild-loader' }] },
  devServer: { host: '127.0.0.1', devMiddleware: { publicPath: '/dist/' } },
};
