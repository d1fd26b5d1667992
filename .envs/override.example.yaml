# Copy this to override.yaml, which git ignores, and keep what you need. See docs/settings.md.

# port: 4000
# baseUrl: https://letters.example.com

# smtp:
#   url: smtps://user:password@smtp.example.com:465

# sending:
#   fromAddress: hello@example.com
