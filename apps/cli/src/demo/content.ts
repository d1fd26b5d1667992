import type { createEmail } from '@placket/core/email';
import type { createSubscriber } from '@placket/core/subscriber';

export const PATTERN_URL = 'https://example.com/patterns';

export const REASONS = ['Too many emails.', undefined, 'I read it on the web instead.', undefined];

const CLOTHS =
  'amber ash cedar coral dusk flax indigo ivory madder moss ochre olive russet sage slate umber woad'.split(
    ' ',
  );
const NOTIONS =
  'bobbin button chalk dart gusset hem loom needle pleat selvedge shuttle spool thimble twill warp weft yoke toggle bias'.split(
    ' ',
  );
const CITIES = ['Leeds', 'Lyon', 'Osaka', 'Porto', 'Oaxaca', 'Lagos', 'Bergen'];

/** Named after colours and notions, at domains that belong to nobody. */
export function madeUpReader(number: number): Parameters<typeof createSubscriber.call>[1] {
  const name = `${CLOTHS[number % CLOTHS.length]}.${NOTIONS[number % NOTIONS.length]}`;
  const lap = Math.floor(number / (CLOTHS.length * NOTIONS.length));
  return {
    emailAddress: `${name}${lap || ''}@example.${['com', 'org', 'net'][number % 3]}`,
    source: number % 4 === 0 ? 'embedded_form' : 'organic',
    metadata: { city: CITIES[number % CITIES.length] ?? '', demo: true },
  };
}

const PAYWALL = '<div role="paywall"></div>';

const post = (subject: string, opening: string, rest: string): createEmail.NewEmail => ({
  subject,
  body: `${opening}\n\n${rest}\n\nThis month’s [patterns](${PATTERN_URL}) are up.\n\n<buttondown-snippet name="sign-off"></buttondown-snippet>`,
});

export const POSTS: createEmail.NewEmail[] = [
  post(
    'Why leave an allowance?',
    'Turn an old coat inside out and you will find a strip of cloth beside every seam that nobody was meant to see.',
    'It is there for the person who alters the coat in twenty years.\n\n> Leave room for whoever comes next.\n\nThat strip is what this letter is about.',
  ),
  post(
    'Sew on a button that stays on',
    'Most buttons fall off because they were sewn flat against the cloth.',
    '1. Lay a matchstick across the button.\n2. Sew over it six times.\n3. Pull it out, and wind the thread into a **shank**.',
  ),
  post(
    'On French seams',
    'A French seam hides its raw edges inside itself, and asks only that you sew everything twice.',
    '## The order of work\n\nWrong sides together first, which feels like a mistake. Trim, press, turn, and sew again.',
  ),
  post(
    'Darning, visibly',
    'A darn is a small piece of weaving with a sock around it.',
    `Start well outside the hole, where the cloth is still sound.\n\n${PAYWALL}\n\n## Choosing the yarn\n\nMatch the fibre and the weight, and let the colour clash.`,
  ),
  post(
    'Which needle?',
    'The right needle is the thinnest that will carry your thread.',
    '| Cloth | Needle |\n|---|---|\n| Lawn | 60 |\n| Shirting | 80 |\n| Denim | 100 |',
  ),
  {
    ...post(
      'Drafting a sleeve',
      'A sleeve head is longer than the hole that it goes into.',
      'The difference is called *ease*, and steam makes it disappear.',
    ),
    archivalMode: 'enabled_for_paid_subscribers',
    description: 'From three measurements to a pattern.',
  },
  post(
    'Press as you go',
    'The iron does more of the work than the machine does.',
    'Press each seam flat as it was sewn, then open, and let it cool before you move it.',
  ),
  post(
    'What a placket is for',
    'A placket is an opening, made strong enough to be used every day.',
    `It is where a shirt takes the most strain, and where good work shows first.\n\n${PAYWALL}\n\n## The tower placket\n\nCut it on the grain, and clip right into the corners.`,
  ),
];

export const WELCOMES: createEmail.NewEmail[] = [
  {
    subject: 'Welcome, and thank you',
    body: 'Thank you for joining. An issue comes about every three weeks.',
  },
  {
    subject: 'Where to start',
    body: 'Everything so far is in [the archive]({{ newsletter_link }}/archive).',
  },
];

export const DRAFT: createEmail.NewEmail = post(
  'Hems, by hand',
  'Hello{% if subscriber.metadata.city %} to everyone in {{ subscriber.metadata.city }}{% endif %}.',
  'A good hem cannot be seen from the front. Pick up **one thread** of the cloth with each stitch.',
);
