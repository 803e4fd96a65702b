import * as t from 'typedfield';

// This stands for your database.

export const stillNeeded = async (): Promise<string> => '5000.00';

export const isVoucher = async (code: string): Promise<boolean> => code === 'DOUBLE';

export async function save(record: object): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  console.log('Saved', Object.keys(record).join(', '));
}

/** Rules that the server puts together at run time. They travel to the browser as JSON Schema. */
export async function volunteerRules(): Promise<t.ObjectType> {
  const openDays = ['Saturday', 'Sunday'];
  return t.object({
    team: t.text().check(t.maxLength(40)).label('Team'),
    day: t.choice(openDays).label('Day'),
    hours: t.decimal({ scale: 1 }).check(t.min(1), t.max(8)).label('Hours'),
  });
}

export const isTeamTaken = async (team: unknown): Promise<boolean> => team === 'Rangers';
