printWidth: 110
singleQuote: true

overrides:
  # An excerpt must stay as it is in its file.
  - files: '*.md'
    options:
      embeddedLanguageFormatting: 'off'
