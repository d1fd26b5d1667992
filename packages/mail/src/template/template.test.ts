import { compileEmail } from '../email/compile.ts';

const newsletter = { name: 'The Weekly', tintColor: '#0069ff' };
const variables = { email: { publish_date: new Date('2026-03-01T17:05:00Z') }, items: ['a', 'b'] };
const subscriber = {
  email: 'ada+x@example.com',
  tags: ['vip', 'new'],
  metadata: { name: 'ada o’neil', none: [] },
};

const compile = (body, fields) => compileEmail({ subject: 'Hi', body, newsletter, variables, ...fields });
const print = (body, fields) =>
  compile(body, fields).render({ canViewPremium: false, variables: { subscriber } }).text.trim();
const faultOf = (body, fields) => {
  try {
    compile(body, fields);
  } catch (error) {
    return `${error.name} in ${error.part}:${error.line} ${error.message}`;
  }
};
const snippet = (name) => `<buttondown-snippet name="${name}"></buttondown-snippet>`;

test.each([
  ['"vip" in subscriber.tags', true],
  ['"vi" in subscriber.tags', false],
  ['"vip" not in subscriber.tags', false],
  ['not "old" in subscriber.tags', true],
  ['"name" in subscriber.metadata', true],
  ['"a or b" in "a or b not in c"', true],
  ['not items', false],
  ['subscriber.metadata.none', false],
  ['subscriber.tags|length > 1', true],
  ['subscriber.metadata.name|upper=="ADA O’NEIL"', true],
  ['False and False or True', true],
  ['not missing and not False', true],
  ['subscriber.metadata.age is None', true],
  ['subscriber.email is not None', true],
  ['subscriber.tags contains "new"', true],
  ['medium == "email"', true],
])('if %s is %s', (condition, expected) => {
  expect(print(`{% if ${condition} %}true{% else %}false{% endif %}`)).toBe(String(expected));
});

test.each([
  ['{% if false %}a{% elif true %}b{% endif %}', 'b'],
  ['{% for tag in subscriber.tags %}{{ forloop.counter }}{{ tag }}{% endfor %}', '1vip2new'],
  ['{% for x in subscriber.metadata.none %}a{% empty %}b{% endfor %}', 'b'],
  ['a{# {{ note }} #}b{% comment %}{% if %}{% endcomment %}', 'ab'],
  ['{% verbatim %}{{ a }} {# b #}{% endverbatim %}', '{{ a }} {# b #}'],
  ['{% load random_numbers %}{% random_number 7 7 as n %}{{ n }}', '7'],
  ['{% now "Y" %}', '2031'],
  ['{{ subscriber.tags.0 }} {{ subscriber.tags }}', 'vip vip, new'],
  ['{{ subscriber.metadata.name|capfirst }}', 'Ada o’neil'],
  ['{{ subscriber.metadata.name|title }}', 'Ada O’neil'],
  ['{{ subscriber.metadata.age|default:"friend"|upper }}', 'FRIEND'],
  ['{{ subscriber.tags|join:" & " }}', 'vip & new'],
  ['{{ "<b>One</b> two three"|striptags|truncatewords:2|lower }}', 'one two …'],
  ['{{ subscriber.email|urlencode }}', 'ada%2Bx%40example.com'],
  ['{{ items|length|add:1 }} item{{ items|pluralize }}: {{ items|yesno:"y,n" }}', '3 items: y'],
  ['{{ email.publish_date|date:"l, F jS Y \\\\a\\\\t P T" }}', 'Sunday, March 1st 2026 at 12:05 p.m. EST'],
  ['{{ email.publish_date|date:"c" }}', '2026-03-01T12:05:00-05:00'],
  ['{{ email.publish_date|date:"%d.%m. %H" }}', '01.03. 12'],
  ['{{ "2026-03-01"|date }}{{ missing|date }}', 'March 1, 2026'],
  ['a{{ subscriber.constructor }}{{ subscriber.tags.push }}{{ subscriber.__proto__ }}', 'a'],
])('%s prints %s', (body, expected) => {
  expect(print(body, { now: new Date('2031-06-01'), timeZone: 'America/New_York' })).toBe(expected);
});

test.each([
  ['a\n{# b #}\n{% if x %}', 'body:3 This {% if %} has no {% endif %}.'],
  ['{% if a\nor b %}{% endif %}\n{% endfor %}', 'body:3 This {% endfor %} belongs to no open tag.'],
  ['<!-- buttondown-editor-mode: fancy -->\n{{ x|shout }}', 'body:2 There is no filter "shout".'],
  ['{% if x %}\n{% if x|shout %}{% endif %}{% endif %}', 'body:2 There is no filter "shout".'],
  ['{% if x == %}{% endif %}', 'body:1 This condition is incomplete.'],
  ['{% if (x) %}{% endif %}', 'body:1 A condition cannot have parentheses.'],
  ['a\n{{ x', 'body:2 This cannot be read'],
  ['{% include "notes.txt" %}', 'body:1 Templates cannot read files'],
  ['{% render "notes.txt" %}', 'body:1 Templates cannot read files'],
  ['{% echo subscriber.email %}', 'body:1 There is no tag "echo".'],
  ['{{ items|where_exp:"i", subscriber.email }}', 'body:1 There is no filter "where_exp".'],
  ['{{ items|push:items }}', 'body:1 There is no filter "push".'],
  ['{% random_number 9 1 as n %}', 'body:1 This cannot be read: write it as'],
  [snippet('broken'), 'snippet:broken:2 There is no tag "oops".'],
  ['{% for i in (1..99999999) %}{% endfor %}', 'body:1 This makes over 5000000'],
  [`{% for i in (1..2000) %}${'x'.repeat(1000)}{% endfor %}`, 'body:1 This expands to over 1000000'],
  [
    `{% assign l = "${'x'.repeat(9999)}"|split:"," %}${'{% assign l = l|concat:l %}'.repeat(10)}`,
    'body:1 This makes over',
  ],
  ['x'.repeat(500_001), 'body:1 This is over 500000 characters'],
])('broken template %#', (body, expected) => {
  expect(faultOf(body, { snippets: { broken: 'a\n{% oops %}' } })).toContain(`TemplateError in ${expected}`);
});

test('an error names the part', () => {
  expect(faultOf('', { newsletter: { ...newsletter, footer: '\n{% if %}' } })).toContain('in footer:2');
});

test('a template that would run for hours is stopped', () => {
  const loops = '{% assign r = (1..9999) %}' + '{% for i in r %}'.repeat(3) + '{% endfor %}'.repeat(3);

  expect(faultOf(loops)).toContain('takes over 1000 ms');
});

test('snippets are templates, nest four deep, and vanish when unknown', () => {
  const snippets = { loop: `{{ subscriber.tags.0 }} ${snippet('loop')}` };
  const body = `${snippet('loop')}<buttondown-snippet name='gone' />end`;

  expect(print(body, { snippets })).toBe('vip vip vip vip end');
  expect(compile(body, { snippets }).warnings.map(({ code }) => code)).toEqual([
    'snippet_too_deep',
    'unknown_snippet',
  ]);
});

test('a Markdown snippet is Markdown inside an HTML email too', () => {
  const body = `<!-- buttondown-editor-mode: fancy --><p>*a* ${snippet('b')}</p>`;

  expect(print(body, { snippets: { b: '*b*' } })).toBe('*a* b');
});
