import { useEffect, useLayoutEffect } from 'react';

/** A layout effect, without the warning that React 18 gives for one on a server. */
export const useCommitEffect: typeof useEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
