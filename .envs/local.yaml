# The default environment: everything embedded, with a demo newsletter.
# Put your own values in override.yaml or in environment variables. See docs/settings.md.
demo: true

sending:
  undoSeconds: 5
