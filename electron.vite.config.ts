import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { z } from 'zod';
import { planSchema } from './solver/plan/schema.ts';

const logLevel = 'warn';

const planJsonSchema: Plugin = {
  name: 'plan-json-schema',
  generateBundle() {
    const schema = { title: 'Shiftwright plan', ...z.toJSONSchema(planSchema) };
    this.emitFile({ type: 'asset', fileName: 'plan.schema.json', source: JSON.stringify(schema, undefined, 2) });
  },
};

export default defineConfig({
  main: {
    logLevel,
    plugins: [planJsonSchema],
    build: {
      // The command line runs these files on Node too.
      target: 'node22',
      // Bundled, zod loads as part of one file instead of as a hundred, in every thread.
      externalizeDeps: { exclude: ['zod'] },
      rolldownOptions: {
        input: {
          'electron-main': 'electron/main.ts',
          'solver-process': 'service/solving/solver-process.ts',
          'solver-worker': 'solver/run/worker.ts',
          cli: 'cli/main.ts',
          index: 'solver/index.ts',
        },
        // One flat folder, so that any chunk finds the worker beside it.
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    logLevel,
    build: {
      // A sandboxed preload must be one CommonJS file.
      externalizeDeps: false,
      rolldownOptions: { input: 'electron/preload.ts', output: { format: 'cjs', entryFileNames: 'preload.cjs' } },
    },
  },
  renderer: {
    logLevel,
    root: 'renderer',
    plugins: [vue()],
    build: {
      outDir: 'out/renderer',
      minify: true,
      chunkSizeWarningLimit: 1500,
      license: { fileName: 'licences.json' },
      rolldownOptions: { input: 'renderer/index.html' },
    },
  },
});
