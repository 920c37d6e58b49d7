title: Personal sheet
locale: de
feedback: verdict
seed: "7"
tasks:
  - {id: "1", kind: cyk, generate: medium}
