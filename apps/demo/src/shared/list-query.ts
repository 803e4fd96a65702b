import * as t from 'typedfield';

const labels = { newest: 'Newest first', name: 'Name', total: 'Highest total' };

export const listQuery = t.object({
  page: t.int32().default(1).check(t.min(1)),
  sort: t.choice(['newest', 'name', 'total'], { labels }).default('newest').label('Sort by'),
});

export type ListQuery = t.Infer<typeof listQuery>;
