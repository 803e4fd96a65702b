import { problem } from 'typedfield/server';
import { save } from '../../../lib/campaign';
import { readVolunteer } from '../../../lib/volunteers';

const seeOther = (location: string): Response => new Response(null, { status: 303, headers: { location } });

/** Takes JSON from a script, or a form from a browser without one. */
export async function POST(request: Request): Promise<Response> {
  const wantsPage = request.headers.get('accept')?.includes('text/html');
  const result = await readVolunteer(request, request.headers);
  if (!result.ok) {
    if (!wantsPage) return problem(result.issues);
    // These texts are no secret, so they can go back to the page in its address.
    const texts = Object.entries(result.texts).map(([name, text]) => [name, `${text}`]);
    return seeOther(`/volunteer?${new URLSearchParams(texts)}`);
  }

  await save(result.value);
  const next = `/thanks?${new URLSearchParams({ for: `${result.value.hours} hours` })}`;
  return wantsPage ? seeOther(next) : Response.json({ next }, { status: 201 });
}
