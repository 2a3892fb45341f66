service: sample
provider:
  name: aws
plugins:
  - ./plugin.cjs
