module.exports = {
  testMatch: ['**/jest/*.test.cjs'],
  transform: {
    '\\.[cm]?jsx?$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }],
  },
  // typedfield is ES modules, which Jest has to transform. The pattern also fits pnpm's folders.
  transformIgnorePatterns: ['/node_modules/(?!(\\.pnpm/)?typedfield[@/])'],
};
