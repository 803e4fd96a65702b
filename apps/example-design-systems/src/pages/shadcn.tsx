import type { ReactElement } from 'react';
import { TypedProvider } from 'typedfield/react';
import { components, Slider } from '../adapters/shadcn.tsx';
import { BookingForm } from '../booking-form.tsx';
import { Button } from '../ui/index.tsx';
import '../ui/styles.css';

export default function ShadcnPage(): ReactElement {
  return (
    <TypedProvider components={components}>
      <BookingForm slider={Slider}>
        <div className="flex gap-2">
          <Button type="submit">Book</Button>
          <Button type="reset" variant="outline">
            Start over
          </Button>
        </div>
      </BookingForm>
    </TypedProvider>
  );
}
