export { applyTable, type ApplyTableOptions } from './apply-table.ts';
export { sqlServerDateTime, sqlServerSmallDateTime } from './sql-server.ts';
export type { TableFields } from './table-fields.ts';
