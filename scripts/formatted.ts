import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

export async function writeFormatted(filepath: string, source: string): Promise<void> {
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}
