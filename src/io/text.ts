const SAMPLE_BYTES = 512;

/** Without a byte-order mark, UTF-16 shows in the zero bytes that pad its digits, punctuation and Latin letters. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeUnicode(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Encoding(bytes);
  try {
    return new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Code pages whose letters take two bytes, of which the second may be a backslash or a bar. */
export const WIDE_ENCODINGS = {
  shift_jis: 'Shift-JIS (code page 932)',
  gbk: 'GBK (code page 936)',
  big5: 'Big5 (code page 950)',
};

/** The first of the encodings under which a file that is not in Unicode makes sense. */
export function legacyEncoding<E extends string>(
  bytes: Uint8Array,
  encodings: E[],
  makesSense: (text: string) => boolean,
): E | undefined {
  if (decodeUnicode(bytes) !== undefined) return undefined;
  return encodings.find((encoding) => {
    try {
      return makesSense(new TextDecoder(encoding, { fatal: true }).decode(bytes));
    } catch {
      return false;
    }
  });
}

/** The text a piece at a time, each with the share read so far, for a file too long to hold twice. Only digits matter here. */
export function* textPieces(source: Uint8Array | string, size: number): Generator<[text: string, share: number]> {
  const decoder = new TextDecoder((typeof source !== 'string' && utf16Encoding(source)) || 'utf-8');
  for (let start = 0; start < source.length; start += size) {
    const end = Math.min(start + size, source.length);
    const text =
      typeof source === 'string'
        ? source.slice(start, end)
        : decoder.decode(source.subarray(start, end), { stream: true });
    yield [text, end / source.length];
  }
}

/** The text of a file's first bytes, which are cut between letters. */
export function decodeStart(bytes: Uint8Array, most: number): string {
  if (bytes.length <= most) return decodeText(bytes);
  let end = most - (most % 2);
  if (!utf16Encoding(bytes)) while (end > most - 4 && (bytes[end] & 0xc0) === 0x80) end--;
  return decodeText(bytes.subarray(0, end));
}

/** For a file whose code page `decodeText` has to guess. */
export function encodingWarning(bytes: Uint8Array): string | undefined {
  return decodeUnicode(bytes) === undefined
    ? 'It is not in Unicode, and was read as Western European (Windows-1252). If its names look wrong, save it as UTF-8 and open it again.'
    : undefined;
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark, and takes anything else as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which lacks € and curly quotes.
  return decodeUnicode(bytes) ?? new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
