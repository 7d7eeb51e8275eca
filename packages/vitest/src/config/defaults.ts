/** Vitest's `configDefaults`, as far as configurations build on them or we need them. */
export function configDefaults(major: number) {
  const tools =
    'karma,rollup,webpack,vite,vitest,jest,ava,babel,nyc,cypress,tsup,build,eslint,prettier';
  const toolConfigs = `**/{${tools}}.config.*`;
  const exclude =
    major >= 4
      ? ['**/node_modules/**', '**/.git/**']
      : [
          '**/node_modules/**',
          '**/dist/**',
          '**/cypress/**',
          '**/.{idea,git,cache,output,temp}/**',
          toolConfigs,
        ];
  const notCovered = [
    'coverage/**',
    'dist/**',
    '**/node_modules/**',
    '**/[.]**',
    'packages/*/test?(s)/**',
    '**/*.d.ts',
    'cypress/**',
    'test?(s)/**',
    'test?(-*).?(c|m)[jt]s?(x)',
    '**/*{.,-}{test,spec,bench,benchmark}?(-d).?(c|m)[jt]s?(x)',
    '**/__tests__/**',
    toolConfigs,
    '**/vitest.{workspace,projects}.[jt]s?(on)',
  ];
  const timers = ['Timeout', 'Interval', 'Immediate'].flatMap(kind => [
    `set${kind}`,
    `clear${kind}`,
  ]);
  return {
    environment: 'node',
    globals: false,
    clearMocks: major >= 5,
    include: ['**/*.{test,spec}.?(c|m)[jt]s?(x)'],
    exclude,
    watchExclude: ['**/node_modules/**', '**/dist/**'],
    forceRerunTriggers: ['**/package.json', '**/{vitest,vite}.config.*'],
    reporters: [],
    css: { include: [] },
    fakeTimers: {
      loopLimit: 10_000,
      shouldClearNativeTimers: true,
      ...(major < 3 && { toFake: [...timers, 'Date'] }),
    },
    typecheck: { include: ['**/*.{test,spec}-d.?(c|m)[jt]s?(x)'], exclude },
    coverage: {
      reportsDirectory: './coverage',
      reporter: ['text', 'html', 'clover', 'json'],
      exclude: major >= 4 ? [] : notCovered,
    },
  };
}
