import { measurementProblems } from './checks/measurements';
import { shapeProblems, sizeProblems } from './checks/shape';
import { isObject, type JsonObject } from './json';
import type { Measurements } from './measurements';
import { resolveModel } from './resolve';
import { failure, success, type Result } from './result';
import { FORMAT, VERSION } from './schema/document';
import type { Model, ModelDocument } from './types';

/** The migration at index n turns version n + 1 into version n + 2. */
export const MIGRATIONS: ((document: JsonObject) => JsonObject)[] = [];

function migrated(stored: unknown): Result<ModelDocument> {
  if (!isObject(stored)) return failure('This is not a Breathing Lab model, which is a JSON object.');
  if (stored.format !== FORMAT) return failure(`Must be "${FORMAT}"; this is not a Breathing Lab model.`, ['format']);
  const { version } = stored;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    return failure(`Must be a whole number such as ${VERSION}.`, ['version']);
  }
  if (version > VERSION) {
    const message = `This model is version ${version}, from a newer Breathing Lab; this one reads up to version ${VERSION}. Update to open it.`;
    return failure(message, ['version']);
  }

  const problems = sizeProblems(stored);
  if (problems.length > 0) return { ok: false, problems };

  const current: unknown = MIGRATIONS.slice(version - 1).reduce((older, migrate) => migrate(older), stored);
  return success(current as ModelDocument);
}

/**
 * The one gate for every document from a file, a link or storage: migrates it, then checks all of it by resolving it.
 * `checked` are measurements that have passed before, whose thousands of rows need not slow each step of a drag.
 */
export function restoreWithModel(
  stored: unknown,
  checked?: Measurements,
): Result<{ document: ModelDocument; model: Model }> {
  const document = migrated(stored);
  if (!document.ok) return document;
  const { measurements } = document.value;
  const problems = measurements === checked ? [] : measurementProblems(measurements);
  if (problems.length > 0) return { ok: false, problems };
  const model = resolveModel(document.value);
  return model.ok ? success({ document: document.value, model: model.value }) : model;
}

/** The gate, for those who want only the document. */
export function restoreDocument(stored: unknown): Result<ModelDocument> {
  const restored = restoreWithModel(stored);
  return restored.ok ? success(restored.value.document) : restored;
}

/** The first half of the gate, for a half-built document: it must have the right shape, but need not run. */
export function restoreDraft(stored: unknown): Result<ModelDocument> {
  const document = migrated(stored);
  const problems = document.ok ? shapeProblems(document.value) : [];
  return problems.length > 0 ? { ok: false, problems } : document;
}
