// Node's events say where a test was defined, which may be a shared module. Only printed text
// names the test file, so each file's process prints once before its tests.
if (process.env.NODE_TEST_CONTEXT && !process.env.COMPAT_FILE_MARKED) {
  process.env.COMPAT_FILE_MARKED = '1';
  console.log('Starting');
}
