// Bundles each form with the real library that it runs on, into the folder given as the argument.

import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const react = (major) => ({ react: `react${major}`, 'react-dom': `react-dom${major}` });

const FORMS = {
  'react-15': ['react-legacy-root.jsx', react(15)],
  'react-16': ['react-legacy-root.jsx', react(16)],
  'react-17': ['react-legacy-root.jsx', react(17)],
  'react-18': ['react-root.jsx', react(18)],
  'react-19': ['react-root.jsx', react(19)],
  'react-number-format': ['react-number-format.jsx', react(19)],
  'vue-2': ['vue-2.js'],
  'vue-3': ['vue-3.js'],
  angular: ['angular.js', {}, { UPDATE_ON: '"change"' }],
  'angular-blur': ['angular.js', {}, { UPDATE_ON: '"blur"' }],
  backbone: ['backbone.js'],
  'backbone-in-react': ['backbone-in-react.jsx', react(18)],
  'jquery-mask': ['jquery-mask.js'],
  formio: ['formio.js', {}, { global: 'window' }],
};

await Promise.all(
  Object.entries(FORMS).map(([name, [file, alias, define]]) =>
    build({
      absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
      entryPoints: [`forms/${file}`],
      outfile: `${process.argv[2]}/${name}.js`,
      bundle: true,
      alias,
      define: { 'process.env.NODE_ENV': '"production"', ...define },
      logLevel: 'error',
    }),
  ),
);
