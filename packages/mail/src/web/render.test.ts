import { renderForWeb } from './render.ts';

const visitor = { canViewPremium: false, isSubscriber: false, variables: { name: '<i>Ada</i>' } };
const render = (body) => renderForWeb({ subject: 'On the {{ medium }}', body }, visitor);

test('a page has its subject, HTML and words', () => {
  expect(
    render('# Hi {{ name|safe }}\n\n[a](https://example.com)[^1] ![b](/b.png)\n\n[^1]: c'),
  ).toMatchSnapshot();
});

test.each([
  ['<script>go()</script><style>* {}</style>a', 'a'],
  ['<img src="/a.png" onerror="go()">', '<img src="/a.png" loading="lazy" />'],
  ['<img src="data:image/svg+xml,a">', ''],
  ['<a href="jav&#97;script:go()" id="config">a</a>', '<a rel="noopener ugc">a</a>'],
  ['<svg onload="go()"><use href="#a"/></svg><object data="/a"></object>', ''],
  ['<form action="/v1"><input name="a"></form><base href="/a"><meta http-equiv="refresh">', ''],
  ['<p class="login" style="position: fixed; color: red">a</p>', '<p style="color:red">a</p>'],
  ['<iframe src="/admin"></iframe><iframe src="https://www.youtube.com.example/embed/a"></iframe>', ''],
  [
    '<iframe src="https://player.vimeo.com/video/1" srcdoc="a"></iframe>',
    expect.stringMatching(/^<iframe src="https:\/\/player.vimeo.com\/video\/1" loading="lazy" sandbox=/),
  ],
])('%s is made harmless', (html, expected) => {
  expect(render(`<!-- buttondown-editor-mode: fancy -->${html}`).html).toEqual(expected);
});
