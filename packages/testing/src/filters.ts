/** An audience of one condition: `whose('tags', 'contains', tag.id)`. */
export function whose(field: string, operator: string, value: string): object {
  return { predicate: 'and', filters: [{ field: `subscriber.${field}`, operator, value }], groups: [] };
}
