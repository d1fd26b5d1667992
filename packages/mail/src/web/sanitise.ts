import sanitizeHtml from 'sanitize-html';

const VIDEO_PLAYER =
  /^https:\/\/(www\.youtube(-nocookie)?\.com\/embed|player\.vimeo\.com\/video)\/[\w-]+(\?|$)/;
const COLOUR = [/^(#[\da-f]{3,8}|[a-z]+|rgba?\([\d\s.,%]+\))$/i];

const OPTIONS: sanitizeHtml.IOptions = {
  allowedTags: [...sanitizeHtml.defaults.allowedTags, 'img', 'iframe', 'del', 'ins', 'details', 'summary'],
  nonTextTags: ['script', 'style', 'title', 'textarea', 'option', 'noscript', 'template', 'xmp'],
  allowedAttributes: {
    '*': ['style', 'title', 'dir', 'lang'],
    a: ['href', 'id', 'rel'],
    li: ['id'],
    ol: ['start'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
    img: ['src', 'alt', 'width', 'height', 'loading'],
    iframe: ['src', 'width', 'height', 'loading', 'sandbox', 'allowfullscreen', 'referrerpolicy'],
  },
  // Any other class or style could dress the author's markup up as the site's own, or lay it over the page.
  allowedClasses: { '*': ['button', 'footnote*', 'language-*'] },
  allowedStyles: {
    '*': {
      'text-align': [/^(left|right|center|justify)$/],
      'font-weight': [/^\w+$/],
      'font-style': [/^\w+$/],
      color: COLOUR,
      'background-color': COLOUR,
    },
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel', 'sms'],
  allowedSchemesByTag: { img: ['http', 'https'] },
  exclusiveFilter: ({ tag, attribs }) =>
    (tag === 'iframe' && !VIDEO_PLAYER.test(attribs['src'] ?? '')) || (tag === 'img' && !attribs['src']),
  transformTags: {
    a: adding({ rel: 'noopener ugc' }),
    li: adding({}),
    img: adding({ loading: 'lazy' }),
    iframe: adding({
      loading: 'lazy',
      sandbox: 'allow-scripts allow-same-origin allow-presentation allow-popups',
      referrerpolicy: 'strict-origin',
    }),
  },
};

export function sanitise(html: string): string {
  return sanitizeHtml(html, OPTIONS);
}

/** An id becomes a global of the page, so only those of footnotes stay. */
function adding(attributes: sanitizeHtml.Attributes): sanitizeHtml.Transformer {
  return (tagName, { id = '', ...given }) => ({
    tagName,
    attribs: { ...given, ...attributes, ...(/^fn(ref)?[\d:]+$/.test(id) && { id }) },
  });
}
