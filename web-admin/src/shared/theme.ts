import { createTheme, type CSSVariablesResolver, type MantineColorsTuple } from '@mantine/core';
import { town } from './town';

/** How much white (positive) or black goes into each of ten shades. The eighth is the colour itself. */
const MIXES = [0.95, 0.89, 0.78, 0.62, 0.46, 0.3, 0.14, 0, -0.18, -0.36];

function shadesOf(hex: string): MantineColorsTuple {
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const mixed = (mix: number) => (channel: number) =>
    Math.round(mix > 0 ? channel + (255 - channel) * mix : channel * (1 + mix));
  return MIXES.map((mix) => `rgb(${channels.map(mixed(mix)).join(', ')})`) as unknown as MantineColorsTuple;
}

const FONT = "'Inter Variable', system-ui, sans-serif";
/** Under 16 px, a phone zooms in on the field that is touched. */
const size = town.area === 'portal' ? 'md' : 'sm';
const sized = { defaultProps: { size } };
const CLOSE = { closeButtonProps: { 'aria-label': 'Fechar' } };

/** Every colour carries white text, and its darkest shade reads on its lightest ones (WCAG AA). */
export const theme = createTheme({
  fontFamily: FONT,
  primaryColor: 'town',
  primaryShade: 7,
  defaultRadius: 'md',
  respectReducedMotion: true,
  cursorType: 'pointer',
  black: '#19212c',
  colors: {
    town: shadesOf(town.cor),
    red: shadesOf('#b92b21'),
    green: shadesOf('#15774b'),
    blue: shadesOf('#1c62b0'),
    yellow: [
      '#fffaeb',
      '#fdf0c8',
      '#fbe196',
      '#f7cd5e',
      '#eeb030',
      '#d4900f',
      '#b37408',
      '#96600a',
      '#7d4e0b',
      '#643d0c',
    ],
    gray: [
      '#f6f7f9',
      '#eef0f4',
      '#e3e7ec',
      '#d8dde4',
      '#b3bcc8',
      '#8a95a3',
      '#5b6675',
      '#4a5462',
      '#343d49',
      '#222a34',
    ],
  },
  headings: {
    fontFamily: FONT,
    fontWeight: '650',
    sizes: {
      h1: { fontSize: '1.5rem', lineHeight: '1.25' },
      h2: { fontSize: '1.0625rem', lineHeight: '1.35' },
      h3: { fontSize: '0.9375rem', lineHeight: '1.4' },
    },
  },
  components: {
    Input: sized,
    InputWrapper: { defaultProps: { size, inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
    TextInput: sized,
    Textarea: sized,
    NativeSelect: sized,
    PasswordInput: {
      defaultProps: { size, visibilityToggleButtonProps: { 'aria-label': 'Mostrar ou ocultar a senha' } },
    },
    Select: { defaultProps: { size, nothingFoundMessage: 'Nada encontrado' } },
    Button: sized,
    Checkbox: { defaultProps: { size, radius: 'sm' } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm' } },
    Anchor: { defaultProps: { underline: 'always', inherit: true } },
    Paper: { defaultProps: { withBorder: true } },
    Modal: { defaultProps: { ...CLOSE, centered: true, padding: 'lg', transitionProps: { duration: 0 } } },
    Drawer: { defaultProps: { ...CLOSE, position: 'right', padding: 'lg' } },
    Tabs: { defaultProps: { keepMounted: false } },
  },
});

export const variables: CSSVariablesResolver = () => ({
  variables: {},
  dark: {},
  light: {
    '--mantine-color-error': 'var(--mantine-color-red-7)',
    '--mantine-color-anchor': 'var(--mantine-color-town-8)',
    '--mantine-color-placeholder': '#6b7685',
  },
});
