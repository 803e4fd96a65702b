import { Button, CssBaseline, Stack } from '@mui/material';
import { LocalizationProvider } from '@mui/x-date-pickers';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import type { ReactElement } from 'react';
import { TypedProvider } from 'typedfield/react';
import { components, Slider } from '../adapters/mui.tsx';
import { BookingForm } from '../booking-form.tsx';

export default function MuiPage(): ReactElement {
  return (
    <LocalizationProvider dateAdapter={AdapterDayjs}>
      <CssBaseline />
      <TypedProvider components={components}>
        <BookingForm slider={Slider}>
          <Stack direction="row" spacing={1}>
            <Button type="submit" variant="contained">
              Book
            </Button>
            <Button type="reset">Start over</Button>
          </Stack>
        </BookingForm>
      </TypedProvider>
    </LocalizationProvider>
  );
}
