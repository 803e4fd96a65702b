// Radix primitives with Tailwind classes, under the names and props of shadcn/ui. An app would use its own copies.
import * as Radix from 'radix-ui';
import type { ComponentProps, ReactElement } from 'react';

const ring = 'outline-offset-2 outline-zinc-900 focus-visible:outline-2 disabled:opacity-50';
const border = `border border-zinc-400 bg-white shadow-xs aria-invalid:border-red-700 ${ring}`;
const box = `min-h-9 w-full rounded-md px-3 py-1.5 text-sm ${border}`;

export const Input = (props: ComponentProps<'input'>): ReactElement => (
  <input {...props} className={`${box} file:me-3 file:font-medium file:text-zinc-900`} />
);

export const Textarea = (props: ComponentProps<'textarea'>): ReactElement => <textarea {...props} className={box} />;

export const Label = (props: ComponentProps<'label'>): ReactElement => (
  <Radix.Label.Root {...props} className="flex items-center gap-2 text-sm font-medium" />
);

export function Button({ variant, ...props }: ComponentProps<'button'> & { variant?: 'outline' }): ReactElement {
  const look = variant === 'outline' ? border : `bg-zinc-900 text-white ${ring}`;
  return <button {...props} className={`h-9 rounded-md px-3 text-sm font-medium ${look}`} />;
}

export const Select = Radix.Select.Root;
export const SelectValue = Radix.Select.Value;

export const SelectTrigger = ({ children, ...props }: ComponentProps<typeof Radix.Select.Trigger>): ReactElement => (
  <Radix.Select.Trigger {...props} className={`${box} flex justify-between`}>
    {children}
    <Radix.Select.Icon>▾</Radix.Select.Icon>
  </Radix.Select.Trigger>
);

export const SelectContent = ({ children }: ComponentProps<typeof Radix.Select.Content>): ReactElement => (
  <Radix.Select.Portal>
    <Radix.Select.Content
      position="popper"
      className="w-(--radix-select-trigger-width) rounded-md border border-zinc-300 bg-white p-1 shadow-md"
    >
      <Radix.Select.Viewport>{children}</Radix.Select.Viewport>
    </Radix.Select.Content>
  </Radix.Select.Portal>
);

export const SelectItem = ({ children, ...props }: ComponentProps<typeof Radix.Select.Item>): ReactElement => (
  <Radix.Select.Item {...props} className="rounded-sm px-2 py-1.5 text-sm outline-none focus:bg-zinc-200">
    <Radix.Select.ItemText>{children}</Radix.Select.ItemText>
  </Radix.Select.Item>
);

export const RadioGroup = (props: ComponentProps<typeof Radix.RadioGroup.Root>): ReactElement => (
  <Radix.RadioGroup.Root {...props} className="flex flex-wrap gap-5" />
);

export const RadioGroupItem = (props: ComponentProps<typeof Radix.RadioGroup.Item>): ReactElement => (
  <Radix.RadioGroup.Item {...props} className={`grid size-5 place-items-center rounded-full ${border}`}>
    <Radix.RadioGroup.Indicator className="size-2.5 rounded-full bg-zinc-900" />
  </Radix.RadioGroup.Item>
);

export const Checkbox = (props: ComponentProps<typeof Radix.Checkbox.Root>): ReactElement => (
  <Radix.Checkbox.Root {...props} className={`size-5 rounded-sm text-xs ${border}`}>
    <Radix.Checkbox.Indicator aria-hidden>✓</Radix.Checkbox.Indicator>
  </Radix.Checkbox.Root>
);

export const Switch = (props: ComponentProps<typeof Radix.Switch.Root>): ReactElement => (
  <Radix.Switch.Root {...props} className={`h-6 w-10 rounded-full bg-zinc-400 p-0.5 aria-checked:bg-zinc-900 ${ring}`}>
    <Radix.Switch.Thumb className="block size-5 rounded-full bg-white data-[state=checked]:translate-x-4" />
  </Radix.Switch.Root>
);

type SliderProps = ComponentProps<typeof Radix.Slider.Root> & {
  thumbProps?: ComponentProps<typeof Radix.Slider.Thumb>;
};

export const Slider = ({ thumbProps, ...props }: SliderProps): ReactElement => (
  <Radix.Slider.Root {...props} className="relative flex h-6 touch-none items-center">
    <Radix.Slider.Track className="relative h-1.5 grow rounded-full bg-zinc-200">
      <Radix.Slider.Range className="absolute h-full rounded-full bg-zinc-900" />
    </Radix.Slider.Track>
    <Radix.Slider.Thumb {...thumbProps} className={`grid size-6 place-items-center rounded-full text-xs ${border}`} />
  </Radix.Slider.Root>
);
