import { LIMITS } from '../limits';
import type { Path, Problem } from '../result';
import { DOCUMENT } from '../schema/document';
import type { Field } from '../schema/field';

/** Unknown and missing fields, values of the wrong kind, and lists or documents that are too long. */
export function shapeProblems(candidate: unknown, field: Field = DOCUMENT): Problem[] {
  const issues = field.schema.safeParse(candidate).error?.issues ?? [];
  // A misspelt field is both unknown and missing, and the first says more.
  const unknown: Problem[] = [];
  const others: Problem[] = [];
  for (const issue of issues) {
    const { message } = issue;
    const path = issue.path as Path;
    if (issue.code !== 'unrecognized_keys') others.push({ path, message });
    else for (const key of issue.keys) unknown.push({ path: [...path, key], message });
  }
  return [...unknown, ...others];
}

export function sizeProblems(document: object): Problem[] {
  let json: string;
  try {
    json = JSON.stringify(document);
  } catch {
    return [{ path: [], message: 'The lists and objects in this model are nested too deeply.' }];
  }
  if (new TextEncoder().encode(json).length <= LIMITS.documentBytes) return [];
  return [{ path: [], message: `The model is larger than the limit of ${LIMITS.documentBytes / 1e6} MB.` }];
}
