/** Words such as `lakh` and `万`, in lower case, each with its power of ten. They mean the same in every locale. */
export type Multipliers = Readonly<Record<string, number>>;

export const commonMultipliers: Multipliers = {
  k: 3,
  m: 6,
  千: 3,
  万: 4,
  萬: 4,
  만: 4,
  億: 8,
  亿: 8,
  lakh: 5,
  crore: 7,
};

/** `兆` is left out, since it is a million in mainland China and a million million elsewhere. */
export const moreMultipliers: Multipliers = { 百: 2, 천: 3, 억: 8, 조: 12, lakhs: 5, crores: 7, लाख: 5, करोड़: 7 };
