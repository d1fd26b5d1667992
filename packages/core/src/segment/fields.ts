import type { FilterGroup } from '../filter-group/schema.ts';
import { InvalidError } from '../kernel/errors.ts';

export interface SegmentFields {
  name: string;
  description?: string;
  filters: FilterGroup;
}

export function nameTaken(): InvalidError {
  return new InvalidError('name_already_exists', 'A segment with this name already exists.');
}
