export default {
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/setup.js',
    // Some tests walk the whole installed database.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
};
