/** Variables that several CI systems set. */
const GENERAL_VARIABLES = `
  CI CONTINUOUS_INTEGRATION BUILD_ID BUILD_NUMBER CI_APP_ID CI_BUILD_ID CI_BUILD_NUMBER CI_NAME
  RUN_ID`;

/** Variables that one CI system sets, which may set none of the general ones. */
const VENDOR_VARIABLES = `
  AC_APPCIRCLE AGOLA_GIT_REF ALPIC_HOST APPCENTER_BUILD_ID APPVEYOR bamboo_planKey BITBUCKET_COMMIT
  BITRISE_IO BUDDY_WORKSPACE_ID BUILDER_OUTPUT BUILDKITE CAPAWESOME_CLOUD CF_BUILD_ID CF_PAGES
  CI_XCODE_PROJECT CIRCLECI CIRRUS_CI CM_BUILD_ID CODEBUILD_BUILD_ARN DRONE DSARI EARTHLY_CI
  EAS_BUILD GERRIT_PROJECT GITEA_ACTIONS GITHUB_ACTIONS GITLAB_CI GO_PIPELINE_LABEL
  HARNESS_BUILD_ID HUDSON_URL LAYERCI MAGNUM NETLIFY NEVERCODE NOW_BUILDER PROW_JOB_ID
  RELEASE_BUILD_ID RENDER RWX SAILCI SCREWDRIVER SEMAPHORE STRIDER TEAMCITY_VERSION TF_BUILD TRAVIS
  VELA VERCEL WORKERS_CI XCS`;

/** Heroku is known by where its Node is installed. */
const HEROKU_NODE = '/app/.heroku/node/bin/node';

/** Whether an environment is that of a CI system. `CI=false` and `CI=0` say that it is not. */
export function detectCI(env: (name: string) => string | undefined): boolean {
  if (env('CI') === 'false' || env('CI') === '0') return false;
  const names = `${GENERAL_VARIABLES} ${VENDOR_VARIABLES}`.trim().split(/\s+/);
  return names.some(name => env(name)) || Boolean(env('NODE')?.includes(HEROKU_NODE));
}
