/** Compiles the SIMD kernel and writes it as a module, so that page, workers, command line and tests load it alike. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { CAPACITY, SMALL_CAPACITY } from '../src/solver/kernel/layout';

const KERNEL = 'src/solver/kernel';
const OUTPUT = `${KERNEL}/binary.generated.ts`;
/** The files that both compilers read. */
const SHARED = [`${KERNEL}/layout.ts`, 'src/solver/gas/constants.ts', 'src/solver/pipe/wallConstants.ts'];
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--importMemory', '--noExportMemory', '--noAssert'];

function fingerprint(): string {
  const sources = readdirSync(`${KERNEL}/assembly`).map((name) => `${KERNEL}/assembly/${name}`);
  const hash = createHash('sha256').update(readFileSync('node_modules/assemblyscript/package.json'));
  for (const path of [...sources, ...SHARED, 'scripts/buildKernel.ts']) hash.update(readFileSync(path));
  return hash.digest('hex');
}

async function compile(capacity: number, isSingle: boolean): Promise<Uint8Array> {
  // The compiler takes seconds to load, so it loads only when there is work.
  const { default: asc } = await import('assemblyscript/asc');
  // Older engines do not inline calls within WebAssembly, so every helper has to be inlined here.
  const { default: binaryen } = await import('assemblyscript/binaryen');
  binaryen.setAlwaysInlineMaxSize(200);
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([`${KERNEL}/assembly/index.ts`, '--outFile', 'kernel.wasm', ...FLAGS], {
    readFile(name: string): string | null {
      if (!existsSync(name)) return null;
      return readFileSync(name, 'utf8')
        .replace(/const CAPACITY = [\d_]+/, `const CAPACITY = ${capacity}`)
        .replace('type Real = f64', `type Real = ${isSingle ? 'f32' : 'f64'}`);
    },
    writeFile(_name: string, contents: Uint8Array | string): void {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error) throw new Error(`The kernel does not compile:\n${stderr.toString()}`);
  return binary;
}

const heading = `// Made by scripts/buildKernel.ts from sources with the hash ${fingerprint()}.\n`;
if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(heading)) {
  const kernels = [];
  for (const [capacity, isSingle] of [
    [SMALL_CAPACITY, true],
    [SMALL_CAPACITY, false],
    [CAPACITY, false],
  ] as const) {
    kernels.push({ capacity, isSingle, base64: Buffer.from(await compile(capacity, isSingle)).toString('base64') });
  }
  const declaration = 'export const KERNELS: { capacity: number; isSingle: boolean; base64: string }[]';
  writeFileSync(OUTPUT, `${heading}${declaration} = ${JSON.stringify(kernels)};\n`);
}
