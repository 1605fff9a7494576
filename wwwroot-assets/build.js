import { rmSync } from 'node:fs';
import { build } from 'esbuild';

const outdir = '../UavRecon.Web/wwwroot/assets';
rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: {
    app: 'js/app.js',
    theme: 'js/theme.js',
    styles: 'css/app.css',
    pilot: 'js/pilot/page.js',
    'pilot-worker': 'js/pilot/worker.js',
    'pilot-styles': 'css/pilot.css',
  },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  loader: { '.png': 'dataurl' },
  logLevel: 'warning',
});
