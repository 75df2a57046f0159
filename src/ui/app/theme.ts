import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const SYSTEM_FONTS = 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

export const theme = createTheme({
  fontFamily: SYSTEM_FONTS,
  headings: { fontFamily: SYSTEM_FONTS },
  defaultRadius: 'sm',
  cursorType: 'pointer',
  respectReducedMotion: true,
  primaryColor: 'steel',
  // White text on this shade has AA contrast.
  primaryShade: 7,
  // prettier-ignore
  colors: {
    steel: ['#ebf4fc', '#d4e6f7', '#abcff0', '#82b8ea', '#5fa3e0', '#3f8bd0', '#2b77bd', '#1f66a8', '#19548c', '#14426e'],
    dark: ['#e2e7ee', '#c2cad5', '#a0abba', '#7c8898', '#39434f', '#2b343f', '#212932', '#181e26', '#10151b', '#0b0f13'],
  },
});

/** The page's own colours, and Mantine's where its defaults fall short of AA contrast. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#18212c',
    '--mantine-color-dimmed': '#556170',
    '--mantine-color-error': '#b4231c',
    '--lab-backdrop': '#eceff3',
    '--lab-line': '#d8dde4',
    '--lab-track': '#c9d0d9',
    '--lab-accent': '#1f66a8',
    '--lab-done': '#1d7038',
    '--lab-warning': '#6b4700',
    '--lab-warning-fill': '#fff4d9',
  },
  dark: {
    '--mantine-color-error': '#ff9189',
    '--mantine-color-anchor': '#82b8ea',
    '--lab-backdrop': '#0e1217',
    '--lab-line': '#2b343f',
    '--lab-track': '#414c5a',
    '--lab-accent': '#82b8ea',
    '--lab-done': '#7fd69a',
    '--lab-warning': '#ffd98a',
    '--lab-warning-fill': '#3a2e12',
  },
});
