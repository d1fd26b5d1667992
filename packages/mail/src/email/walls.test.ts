import { renderForWeb } from '../web/render.ts';
import { compileEmail } from './compile.ts';

const PAYWALL = '<div role="paywall"></div>';
const PREMIUM = '<div class="buttondown-block-premium">';
const shared = {
  subject: 'Hi',
  newsletter: { name: 'The Weekly', tintColor: '#0069ff' },
  snippets: { wall: PAYWALL },
  variables: { post: `${PAYWALL}SECRET` },
  webUrl: 'https://letters.example/hi',
};
const variables = { upgrade_url: 'https://letters.example/upgrade' };

const mail = (body, canViewPremium, fields) =>
  compileEmail({ ...shared, body, ...fields }).render({ canViewPremium, variables });
const page = (body, canViewPremium, isSubscriber = true) =>
  renderForWeb({ ...shared, body }, { canViewPremium, isSubscriber });
const everything = (body, canViewPremium) =>
  [mail(body, canViewPremium), page(body, canViewPremium)].flatMap(({ html, text }) => [html, text]);

test.each([
  `${PAYWALL}\nSECRET`,
  `<DIV data-text="a > b" ROLE = 'paywall'>SECRET</DIV>`,
  '<div role=paywall />SECRET',
  `    ${PAYWALL}\n\nSECRET`,
  `> - deep ${PAYWALL}\n\nSECRET`,
  `<!-- ${PAYWALL} -->\n\nSECRET`,
  `a[^1]\n\n${PAYWALL}\n\n[^1]: SECRET`,
  '<buttondown-snippet name="wall"></buttondown-snippet>\n\nSECRET',
  `{% if true %}${PAYWALL}{% endif %}\n\n{{ "SECRET" }}`,
  '{{ post|safe }}',
  `${PREMIUM}<div>a</div>SECRET</div>`,
  `${PREMIUM}\n\n\`</div>\` SECRET\n\n</div>`,
  `${PREMIUM}\n\na[^1]\n\n</div>\n\n[^1]: SECRET`,
  '<p title="a <3" class=buttondown-block-premium>SECRET</p>',
  `${PREMIUM}never closed\n\nSECRET`,
  `a <span class='x buttondown-block-premium'>b\n\nSECRET</span>`,
])('only payers read %j', (rest) => {
  const body = `Teaser\n\n${rest}`;

  expect(everything(body, false)).toEqual(Array(4).fill(expect.stringContaining('Teaser')));
  expect(everything(body, false).join()).not.toContain('SECRET');
  expect(everything(body, true)).toEqual(Array(4).fill(expect.stringContaining('SECRET')));
});

test.each([
  [
    `a[^1] [b][c]\n\n${PAYWALL}\n*d*\n\n[c]: https://example.com\n[^1]: e`,
    false,
    'a b https://example.com\n\nThe rest of this email is for paying subscribers.\n\nUpgrade to keep reading https://letters.example/upgrade\n',
  ],
  [`a\n\n${PAYWALL}\n*b*`, true, 'a\n\nb\n'],
  [
    'a\n\n<div role="webwall" data-text="More"></div>\n\nb',
    true,
    'a\n\nThis email continues on the web.\n\nMore https://letters.example/hi\n',
  ],
  [
    'a\n\n<div role="emailwall"></div>\n\n<buttondown-subscriberwall></buttondown-subscriberwall>\n\nb',
    false,
    'a\n\nb\n',
  ],
  [`${PREMIUM}a</div><p class="buttondown-block-free">b</p>c`, true, 'a\nc\n'],
  [`${PREMIUM}a</div><p class="buttondown-block-free">b</p>c`, false, 'b\n\nc\n'],
])('the mail %j, paying: %s', (body, canViewPremium, text) => {
  expect(mail(body, canViewPremium).text).toBe(text);
});

test('a wall in the header hides the body', () => {
  expect(mail('SECRET', false, { newsletter: { ...shared.newsletter, header: PAYWALL } }).html).not.toContain(
    'SECRET',
  );
});

test.each([
  [PAYWALL, true, 'paywall', 'a'],
  ['<div role="emailwall"></div>', true, 'emailwall', 'a'],
  ['<div role="webwall"></div>', false, undefined, 'a\n\nb'],
  [`<buttondown-subscriberwall/>${PAYWALL}`, false, 'subscriberwall', 'a'],
  ['<buttondown-subscriberwall/>', true, undefined, 'a\n\nb'],
])('on the web, %s with isSubscriber %s stops at %s', (element, isSubscriber, wall, text) => {
  expect(page(`a\n\n${element}\n\nb`, false, isSubscriber)).toMatchObject({ wall, text });
});
