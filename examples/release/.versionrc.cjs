module.exports = {
  // Use the full path. For a plain NAME, the tool would look for the package conventional-changelog-NAME.
  preset: require.resolve('commitlint-config-commitpact/preset'),
  ticketUrlFormat: 'https://tracker.example.com/browse/{{ticket}}',
};
