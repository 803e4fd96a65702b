/** The changes on which form and server differ in a culture, by the cause. Any other difference fails the run. */
export const differences = (isGerman: boolean): Readonly<Record<string, readonly string[]>> => ({
  'the markup does not name the C# type': [
    'Count=2147483648',
    'Born=soon',
    ...(isGerman ? ['Born=30.01.2024', 'Rating=0,6', 'Rating=10,4'] : ['Born=1/30/2024', 'Rating=0.6', 'Rating=10.4']),
  ],
  'the form reads more spellings of a number': [
    'Age=18.0',
    'Age=1e2',
    'Price=1 234',
    'Price=١٢',
    'Ratio=5-',
    'Ratio=(5)',
  ],
  'a native post sends a line break as two characters': ['Note=xxxx\r\nxxxxx'],
  'the form refuses it on purpose': [
    isGerman ? 'Price=1.5' : 'Price=1,5',
    'Ratio=NaN',
    'Card=18',
    'Card=-',
    'Name=\u200b\u200b',
  ],
});
