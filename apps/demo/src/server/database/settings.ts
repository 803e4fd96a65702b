import type { Settings } from '../forms.ts';
import type { Database } from './open.ts';
import { settings } from './tables.ts';

export async function loadSettings(db: Database): Promise<Settings> {
  const saved = await db.query.settings.findFirst({ columns: { id: false } });
  return saved ?? { phoneRequired: false, maxQuantity: 100 };
}

export async function saveSettings(db: Database, value: Settings): Promise<void> {
  await db
    .insert(settings)
    .values({ id: 1, ...value })
    .onConflictDoUpdate({ target: settings.id, set: value });
}
