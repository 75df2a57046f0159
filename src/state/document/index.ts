export * from './store';
export { editedDocument, isSame, makeWork, withRevision, type Draft, type Work } from './work';
