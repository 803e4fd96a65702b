import { Button, createTheme, type CSSVariablesResolver, Group, MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';
import '@mantine/dates/styles.css';
import type { ReactElement } from 'react';
import { TypedProvider } from 'typedfield/react';
import { components, Slider } from '../adapters/mantine.tsx';
import { BookingForm } from '../booking-form.tsx';

// Darker than Mantine's own shades, which have too little contrast for WCAG AA.
const theme = createTheme({ primaryShade: 8 });
const contrast: CSSVariablesResolver = ({ colors }) => ({
  variables: {},
  light: {
    '--mantine-color-error': colors.red[9],
    '--mantine-color-dimmed': colors.gray[7],
    '--mantine-color-placeholder': colors.gray[7],
  },
  dark: {},
});

export default function MantinePage(): ReactElement {
  return (
    <MantineProvider theme={theme} cssVariablesResolver={contrast}>
      <TypedProvider components={components}>
        <BookingForm slider={Slider}>
          <Group gap="xs">
            <Button type="submit">Book</Button>
            <Button type="reset" variant="default">
              Start over
            </Button>
          </Group>
        </BookingForm>
      </TypedProvider>
    </MantineProvider>
  );
}
