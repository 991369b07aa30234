// Removes the variables of git and of CI services from the test's process. Without this, the code under test would
// see the CI job or the git hook that has started the tests.
for (const key of Object.keys(process.env))
  if (/^(?:GIT|CI_|BITBUCKET_|TF_|BUILD_|SYSTEM_PULL|JENKINS_|CIRCLE)/.test(key)) delete process.env[key];
