import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FIGURE_LIST } from '../../analysis/figures';
import { findTerms, TERMS } from './terms';

it('gives each term the meaning that opens its row in the glossary', () => {
  const rows = readFileSync('docs/glossary.md', 'utf8')
    .replaceAll('**', '')
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  for (const { title, meaning } of Object.values(TERMS)) {
    expect(rows.find((cells) => cells[1] === title)?.[2].slice(0, meaning.length), title).toBe(meaning);
  }
});

it('has a term for each figure with a readout, under the figure’s name and label', () => {
  for (const { name, label } of FIGURE_LIST.filter(({ readout }) => readout)) expect(TERMS[name]?.title).toBe(label);
});

it('finds the first mention of each term, as a whole word, and loses no text', () => {
  const text = 'Runners at 10° BTDC: the runner’s scavenging efficiency, a cd, a program and <b>overlap</b>.';
  const pieces = findTerms(text);
  expect(pieces.map((piece) => piece.text).join('')).toBe(text);
  expect(pieces.filter(({ name }) => name)).toEqual([
    { text: 'Runners', name: 'runner' },
    { text: 'BTDC', name: 'deadCentre' },
    { text: 'scavenging efficiency', name: 'scavengingEfficiency' },
    { text: 'overlap', name: 'overlap' },
  ]);
});
