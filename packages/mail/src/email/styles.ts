const INK = '#22252a';
const MUTED = '#5f6670';
const RULE = '1px solid #d9dce1';
const SANS = `-apple-system, 'Segoe UI', Helvetica, Arial, sans-serif`;

/** Each rule is copied onto every element that it matches, and Gmail clips long mail, so they are kept short. */
export function styles(tintColor: string): string {
  const tint = /^#([\da-f]{3}){1,2}$/i.test(tintColor) ? tintColor : INK;
  const accent = isReadableOnWhite(tint) ? tint : INK;

  return `
    body { margin: 0; background: #ffffff; -webkit-text-size-adjust: 100%; }
    .preheader { display: none; max-height: 0; overflow: hidden; mso-hide: all; }
    .page { table-layout: fixed; }
    .gutter { padding: 32px 20px; }
    .column { max-width: 600px; text-align: left; color: ${INK}; font: 17px/1.6 ${SANS}; overflow-wrap: break-word; }
    .banner { margin-bottom: 24px; padding: 10px 16px; border-radius: 8px; background: #fff6dd; font-size: 14px; }
    .banner p, .closing p { margin: 4px 0; }
    .banner a { color: ${INK}; }
    .masthead { margin: 0; padding-top: 14px; border-top: 4px solid ${tint}; color: ${MUTED}; font-size: 14px; font-weight: 600; }
    .subject { margin: 8px 0 24px; font: 700 30px/1.2 Georgia, serif; }
    .subject, .content { text-align: start; }
    .header, .footer { color: #4a505a; font-size: 15px; }
    .header { margin-bottom: 24px; border-bottom: ${RULE}; }
    .footer { margin-top: 36px; border-top: ${RULE}; }
    .content h1, .content h2, .content h3 { margin: 32px 0 8px; font-family: Georgia, serif; line-height: 1.25; }
    .content h1 { font-size: 26px; }
    .content h2 { font-size: 22px; }
    .content a { color: ${accent}; }
    .content img, .content iframe, .content video { max-width: 100%; }
    .content img { height: auto; }
    .content figure { margin: 20px 0; }
    .content figcaption, .footnotes { color: ${MUTED}; font-size: 14px; }
    .content blockquote { margin: 20px 0; padding-left: 16px; border-left: 3px solid #d9dce1; color: #4a505a; }
    .content pre { padding: 12px 16px; border-radius: 6px; background: #f4f5f7; white-space: pre-wrap; line-height: 1.3; }
    .content code { font: 14px/1.5 Menlo, Consolas, monospace; }
    .content hr { margin: 28px 0; border: 0; border-top: ${RULE}; }
    .content table { border-collapse: collapse; }
    .content th, .content thead + tbody td { padding: 6px 16px 6px 0; border-bottom: ${RULE}; text-align: left; }
    .content .footnote-ref { line-height: 0; }
    .content .footnote-ref a, .content .footnote-backref { text-decoration: none; }
    .content a.button { display: inline-block; padding: 12px 22px; border-radius: 8px; background: ${accent}; color: #ffffff; font-weight: 600; text-decoration: none; }
    .wall { margin-top: 28px; padding: 10px 20px; border-radius: 8px; background: #f4f5f7; text-align: center; }
    .closing { margin-top: 32px; padding-top: 12px; border-top: ${RULE}; color: ${MUTED}; font-size: 13px; }
    .closing a { color: ${MUTED}; }`;
}

/** WCAG's contrast of 4.5 to 1. */
function isReadableOnWhite(hex: string): boolean {
  const digits = hex.length === 4 ? hex.slice(1).replaceAll(/./g, '$&$&') : hex.slice(1);
  const [red = 0, green = 0, blue = 0] = Array.from(
    Buffer.from(digits, 'hex'),
    (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 1.05 / (0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05) >= 4.5;
}
