import type { ModelDocument } from '../types';

export interface Example {
  id: string;
  document: ModelDocument;
}
