import { useMemo } from 'react';
import type { Selection } from '../../model/editing/parts';
import type { Path, Problem } from '../../model/result';
import type { ModelDocument } from '../../model/types';
import { useBuildView } from './buildView';
import { editedDocument, useDocument } from '../../state/document';

const NO_PROBLEMS: Problem[] = [];

export function useEdited(): ModelDocument {
  return useDocument(editedDocument);
}

export function useProblems(): Problem[] {
  return useDocument((state) => state.draft?.problems ?? NO_PROBLEMS);
}

/** The problems of the field at a path, and of all within it. */
export function problemsWithin(problems: Problem[], path: Path): Problem[] {
  return problems.filter((problem) => path.every((key, step) => problem.path[step] === key));
}

export function wordsOf(problems: Problem[]): string | undefined {
  return problems.map(({ message }) => message).join(' ') || undefined;
}

/** What is wrong with this very field. */
export function useFault(path: Path): string | undefined {
  return wordsOf(problemsWithin(useProblems(), path).filter((problem) => problem.path.length === path.length));
}

/** The selected parts that exist: undo can take some away. */
export function useSelection(): Selection {
  const document = useEdited();
  const selection = useBuildView((view) => view.selection);
  return useMemo(() => {
    const existing = (list: keyof Selection): string[] =>
      selection[list].filter((selected) => document[list].some(({ id }) => id === selected));
    return { nodes: existing('nodes'), pipes: existing('pipes') };
  }, [document, selection]);
}
