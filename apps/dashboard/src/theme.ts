import { createTheme, type CSSVariablesResolver, type MantineThemeOverride } from '@mantine/core';

const closeButtonProps = { 'aria-label': 'Close' };

export const theme: MantineThemeOverride = createTheme({
  primaryColor: 'indigo',
  primaryShade: 9,
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  headings: {
    fontWeight: '650',
    sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.05rem' }, h3: { fontSize: '0.95rem' } },
  },
  components: {
    Anchor: { defaultProps: { inherit: true } },
    Badge: { defaultProps: { variant: 'light', tt: 'none', fw: 600, radius: 'sm' } },
    Card: { defaultProps: { withBorder: true, padding: 'lg' } },
    Menu: { defaultProps: { position: 'bottom-end', shadow: 'md', withInitialFocusPlaceholder: false } },
    Modal: { defaultProps: { closeButtonProps } },
    Notification: { defaultProps: { closeButtonProps, withBorder: true } },
    Textarea: { defaultProps: { autosize: true, minRows: 3 } },
  },
});

/** Mantine's own greys and tints fall short of WCAG's contrast for small text. */
export const legibleColors: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--page': '#f8f9fb',
    '--mantine-color-text': '#1c2027',
    '--mantine-color-dimmed': '#5c6470',
    '--mantine-color-placeholder': '#6b7280',
    '--mantine-color-error': '#c92a2a',
    '--mantine-color-indigo-light-hover': '#d0daff',
    '--mantine-color-green-light-color': '#17602a',
    '--mantine-color-yellow-light-color': '#7a4a00',
    '--mantine-color-red-light-color': '#a61e1e',
  },
  dark: {
    '--page': '#1b1b1d',
    '--mantine-color-text': '#e2e3e6',
    '--mantine-color-dimmed': '#a9adb5',
    '--mantine-color-placeholder': '#9a9ea6',
    '--mantine-color-anchor': '#91a7ff',
    '--mantine-color-error': '#ff8787',
    '--mantine-color-red-text': '#ff8787',
  },
});
