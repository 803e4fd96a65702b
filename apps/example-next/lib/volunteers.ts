import * as t from 'typedfield';
import { bind, type BindResult } from 'typedfield/server';
import { isTeamTaken, volunteerRules } from './campaign';
import { languageOf, languages } from './languages';

export async function readVolunteer(
  input: Request | URLSearchParams,
  headers: Headers,
): Promise<BindResult<Record<string, unknown>>> {
  const result = await bind(await volunteerRules(), input, languages[languageOf(headers)]);
  if (!result.ok || !(await isTeamTaken(result.value.team))) return result;
  return { ok: false, issues: [t.issue('This team has signed up already.', { path: 'team' })], texts: result.texts };
}
