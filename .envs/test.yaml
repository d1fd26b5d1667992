# The test harness adds the addresses of the servers that it starts.
secretKey: a-key-for-tests-that-protects-nothing

sending:
  undoSeconds: 0
stripe:
  rateLimit: 1000000
