import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { defineConfig, type Plugin } from 'vite';

const ENTRY = 'src/api/index.ts';

/** One file with just the types that the entry reaches, so that a user's compiler needs no other package. */
function declarations(): Plugin {
  return {
    name: 'declarations',
    async generateBundle(): Promise<void> {
      const types = await rollup({ input: ENTRY, plugins: [dts()], treeshake: { moduleSideEffects: false } });
      const { output } = await types.generate({ format: 'es' });
      this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: output[0].code });
    },
  };
}

/** The library, as one module that imports nothing, for Node and browsers alike. */
export default defineConfig({
  publicDir: false,
  plugins: [declarations()],
  build: {
    outDir: 'dist/library',
    target: 'es2022',
    minify: false,
    license: { fileName: 'licenses.md' },
    lib: { entry: ENTRY, formats: ['es'], fileName: 'index' },
    // Nearly all of this build's few seconds go to the types, which is no cause for a warning.
    rolldownOptions: { checks: { pluginTimings: false } },
  },
});
