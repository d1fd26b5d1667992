# Chosen by PLACKET_ENV=production. Also needs BASE_URL, SECRET_KEY and SMTP_URL. See docs/settings.md.
demo: false

sending:
  undoSeconds: 120
